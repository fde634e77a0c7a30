/** NSGA-II and MOEA/D: evolutionary baselines that use no derivatives. */
@NullMarked
package org.paretolab.evolution;

import org.jspecify.annotations.NullMarked;
