/** Direction rules, and the quantities that they are written in. */
@NullMarked
package org.paretolab.descent.direction;

import org.jspecify.annotations.NullMarked;
