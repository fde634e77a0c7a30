/** Local methods: one driver loop, run with a direction rule, a step rule and a stop rule. */
@NullMarked
package org.paretolab.descent;

import org.jspecify.annotations.NullMarked;
