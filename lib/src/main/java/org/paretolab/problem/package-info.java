/** Problems, feasible regions and ordering cones. */
@NullMarked
package org.paretolab.problem;

import org.jspecify.annotations.NullMarked;
