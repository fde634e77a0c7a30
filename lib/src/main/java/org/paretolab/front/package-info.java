/** Pareto fronts: the whole-front solver, multistart, and choosing a point. */
@NullMarked
package org.paretolab.front;

import org.jspecify.annotations.NullMarked;
