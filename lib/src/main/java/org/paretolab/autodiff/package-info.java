/** Exact derivatives in reverse mode, for objectives written as lambdas or typed as formulas. */
@NullMarked
package org.paretolab.autodiff;

import org.jspecify.annotations.NullMarked;
