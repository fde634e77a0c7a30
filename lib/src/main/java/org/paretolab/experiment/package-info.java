/**
 * Comparisons of methods: grids of runs, their store, profiles, statistics, and other tools' files.
 *
 * <p>Start at {@link org.paretolab.experiment.Experiment}, or at {@link
 * org.paretolab.experiment.Costs} for figures measured elsewhere. Throughout, a failure is an
 * infinite cost.
 */
@NullMarked
package org.paretolab.experiment;

import org.jspecify.annotations.NullMarked;
