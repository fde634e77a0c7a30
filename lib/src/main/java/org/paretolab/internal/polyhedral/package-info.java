/** Linear and quadratic problems on a box cut by a few rows. Not part of the API. */
@NullMarked
package org.paretolab.internal.polyhedral;

import org.jspecify.annotations.NullMarked;
