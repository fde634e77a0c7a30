/** Helpers that the library's packages share. Not API: they may change in any release. */
@NullMarked
package org.paretolab.internal;

import org.jspecify.annotations.NullMarked;
