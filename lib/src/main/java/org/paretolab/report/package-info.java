/**
 * Charts, tables and claims, for notebooks and papers. Start from {@link
 * org.paretolab.report.Charts} and {@link org.paretolab.report.Tables} for the ready-made ones, or
 * from {@link org.paretolab.report.Chart} and {@link org.paretolab.report.Sheet} for your own.
 */
@NullMarked
package org.paretolab.report;

import org.jspecify.annotations.NullMarked;
