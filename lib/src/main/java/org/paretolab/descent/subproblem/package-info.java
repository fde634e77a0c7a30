/** Solvers of the direction subproblems. Not API: they may change in any release. */
@NullMarked
package org.paretolab.descent.subproblem;

import org.jspecify.annotations.NullMarked;
