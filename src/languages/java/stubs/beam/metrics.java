package org.apache.beam.sdk.metrics;

/** A `String` or a `Class`, either of which can name a group of metrics. */
@Ours @TypeScript("string") interface MetricNamespace {}

/** Makes the metrics that a DoFn can record as it runs. */
@TypeScript("never") class Metrics {
  /** Gives the counter with this name. */
  static Counter counter(MetricNamespace namespace, String name);
  /** Gives the distribution with this name. */
  static Distribution distribution(MetricNamespace namespace, String name);
  /** Gives the gauge with this name. */
  static Gauge gauge(MetricNamespace namespace, String name);
}

/** A number that all workers add to. */
interface Counter extends Serializable {
  /** Adds 1. */
  void inc();
  /** Adds the amount. */
  void inc(long amount);
  /** Subtracts 1. */
  void dec();
  /** Subtracts the amount. */
  void dec(long amount);
}

/** Keeps the count, sum, least and greatest of the numbers that it is given. */
interface Distribution extends Serializable {
  /** Records a number. */
  void update(long value);
}

/** Keeps the latest number that it was given. */
interface Gauge extends Serializable {
  /** Records a number in place of the last. */
  void set(long value);
}

/** The metrics of a run. */
class MetricResults {
  /** Gives every metric. */
  MetricQueryResults allMetrics();
  /** Gives the metrics that pass a filter. */
  MetricQueryResults queryMetrics(MetricsFilter filter);
}

/** The metrics that were asked for, by kind. */
@Named("MetricResults") class MetricQueryResults {
  /** Gives the results of the counters. */
  Iterable<MetricResult<Long>> getCounters();
  /** Gives the results of the distributions. */
  Iterable<MetricResult<DistributionResult>> getDistributions();
  /** Gives the results of the gauges. */
  Iterable<MetricResult<GaugeResult>> getGauges();
}

/** The value of one metric in one step. */
class MetricResult<T> {
  /** Gives the name of the metric. */
  MetricName getName();
  /** Gives the value over all work, even what failed and was tried again. */
  T getAttempted();
  /** Gives the value over the work that succeeded. */
  T getCommitted();
}

/** What identifies a metric. */
class MetricName implements Serializable {
  /** Gives the group that the metric is in. */
  String getNamespace();
  /** Gives the name within the group. */
  String getName();
}

/** What a distribution has recorded. */
class DistributionResult {
  /** Gives the count of the numbers. */
  long getCount();
  /** Gives the sum of the numbers. */
  long getSum();
  /** Gives the least of the numbers. */
  long getMin();
  /** Gives the greatest of the numbers. */
  long getMax();
  /** Gives the mean of the numbers. */
  double getMean();
}

/** What a gauge has recorded. */
@TypeScript("{ getValue(): number }") class GaugeResult {
  /** Gives the latest number. */
  long getValue();
}

/** Picks metrics by name. */
class MetricNameFilter {
  /** Picks every metric of a group. */
  static MetricNameFilter inNamespace(MetricNamespace namespace);
  /** Picks one metric. */
  static MetricNameFilter named(MetricNamespace namespace, String name);
}

/** Says which metrics a query wants. */
class MetricsFilter {
  /** Starts a filter that lets every metric pass. */
  static MetricsFilter builder();
  /** Asks for the metrics with these names. */
  @Ours MetricsFilter addNameFilter(MetricNameFilter filter);
  /** Asks for the metrics of the step with this name. */
  @Ours MetricsFilter addStep(String step);
  /** Finishes the filter. */
  @Ours MetricsFilter build();
}
