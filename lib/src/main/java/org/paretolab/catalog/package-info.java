/** The test problems of the literature, their known fronts, and suites of them read from files. */
@NullMarked
package org.paretolab.catalog;

import org.jspecify.annotations.NullMarked;
