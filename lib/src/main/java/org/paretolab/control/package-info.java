/**
 * Optimal control of an ordinary differential equation as a problem, and the SIR epidemic model.
 */
@NullMarked
package org.paretolab.control;

import org.jspecify.annotations.NullMarked;
