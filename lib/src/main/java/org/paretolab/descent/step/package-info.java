/** Step rules, and the line that they search. */
@NullMarked
package org.paretolab.descent.step;

import org.jspecify.annotations.NullMarked;
