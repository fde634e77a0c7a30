/** Experiments on an Apache Spark cluster: see {@link org.paretolab.spark.SparkRunner}. */
@NullMarked
package org.paretolab.spark;

import org.jspecify.annotations.NullMarked;
