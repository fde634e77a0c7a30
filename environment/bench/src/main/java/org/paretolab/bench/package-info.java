/** The benchmarks of docs/performance.md. Each class times one thing, and makes its table rows. */
@NullMarked
package org.paretolab.bench;

import org.jspecify.annotations.NullMarked;
