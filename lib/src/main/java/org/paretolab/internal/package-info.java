/** Code that several packages use. Not API: they may change in any release. */
@NullMarked
package org.paretolab.internal;

import org.jspecify.annotations.NullMarked;
