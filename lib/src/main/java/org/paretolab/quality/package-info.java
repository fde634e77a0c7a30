/**
 * Dominance and quality indicators of sets of objective vectors.
 *
 * <p>A set is a {@code double[][]} with one finite vector per row, and every objective is
 * minimised. For maximised objectives or another order, map each row through {@link
 * org.paretolab.problem.Cone#coordinates} first.
 */
@NullMarked
package org.paretolab.quality;

import org.jspecify.annotations.NullMarked;
