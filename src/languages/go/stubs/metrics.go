// Package metrics reads what a run has measured.
package metrics // import "github.com/apache/beam/sdks/v2/go/pkg/beam/core/metrics"

// SingleResult is one metric of one step.
type SingleResult interface {
	// Name gives the name that the metric was declared with.
	Name() string
	// Namespace gives the namespace that the metric was declared with.
	Namespace() string
	// Transform gives the step that updated the metric.
	Transform() string
}

// Results holds all the metrics of a run.
type Results opaque

// AllMetrics selects every metric.
func (r Results) AllMetrics() QueryResults

// Query selects the metrics that pass the test.
func (r Results) Query(test func(SingleResult) bool) QueryResults

// QueryResults holds the metrics that were selected.
type QueryResults opaque

// Counters gives the counters among them, one for each step that updated one.
func (q QueryResults) Counters() []CounterResult

// Distributions gives the distributions among them, one for each step that updated one.
func (q QueryResults) Distributions() []DistributionResult

// Gauges gives the gauges among them, one for each step that updated one.
func (q QueryResults) Gauges() []GaugeResult

// StepKey tells one metric of one step from all others.
type StepKey struct {
	// Step is the step that updated the metric.
	Step string
	// Name is the name that the metric was declared with.
	Name string
	// Namespace is the namespace that the metric was declared with.
	Namespace string
}

// DistributionValue sums up the values that a distribution was given.
type DistributionValue struct {
	// Count is how many values there were.
	Count int64
	// Sum is their total.
	Sum int64
	// Min is the least of them.
	Min int64
	// Max is the greatest of them.
	Max int64
}

// GaugeValue is the reading of a gauge.
type GaugeValue struct {
	// Value is what the gauge was last set to.
	Value int64
}

// CounterResult is what one step made of one counter.
type CounterResult struct {
	// Attempted is the total with work that failed and was retried included.
	Attempted int64
	// Committed is the total from the work that succeeded.
	Committed int64
	// Key tells which counter of which step this is.
	Key StepKey
}

// Result gives the committed total, or the attempted one if the runner reports no other.
func (r CounterResult) Result() int64

// Name gives the name that the counter was declared with.
func (r CounterResult) Name() string

// Namespace gives the namespace that the counter was declared with.
func (r CounterResult) Namespace() string

// Transform gives the step that updated the counter.
func (r CounterResult) Transform() string

// DistributionResult is what one step made of one distribution.
type DistributionResult struct {
	// Attempted is the summary with work that failed and was retried included.
	Attempted DistributionValue
	// Committed is the summary from the work that succeeded.
	Committed DistributionValue
	// Key tells which distribution of which step this is.
	Key StepKey
}

// Result gives the committed summary, or the attempted one if the runner reports no other.
func (r DistributionResult) Result() DistributionValue

// Name gives the name that the distribution was declared with.
func (r DistributionResult) Name() string

// Namespace gives the namespace that the distribution was declared with.
func (r DistributionResult) Namespace() string

// Transform gives the step that updated the distribution.
func (r DistributionResult) Transform() string

// GaugeResult is what one step made of one gauge.
type GaugeResult struct {
	// Attempted is the reading with work that failed and was retried included.
	Attempted GaugeValue
	// Committed is the reading from the work that succeeded.
	Committed GaugeValue
	// Key tells which gauge of which step this is.
	Key StepKey
}

// Result gives the committed reading, or the attempted one if the runner reports no other.
func (r GaugeResult) Result() GaugeValue

// Name gives the name that the gauge was declared with.
func (r GaugeResult) Name() string

// Namespace gives the namespace that the gauge was declared with.
func (r GaugeResult) Namespace() string

// Transform gives the step that updated the gauge.
func (r GaugeResult) Transform() string
