// Package beam builds pipelines, and has the core transforms.
package beam // import "github.com/apache/beam/sdks/v2/go/pkg/beam"

// Pipeline is a graph of steps, which does nothing until it is run.
type Pipeline struct{}

// Root gives the outermost scope, to which steps are added.
func (p *Pipeline) Root() Scope

// Scope is the place in a pipeline where a transform adds its steps.
type Scope opaque

// Scope makes a named scope inside this one, to group the steps of a composite transform.
func (s Scope) Scope(name string) Scope

// IsValid tells whether the scope belongs to a pipeline.
func (s Scope) IsValid() bool

// String gives the names of the scopes that lead to this one.
func (s Scope) String() string

// PCollection stands for the elements that a step will give, in no order, once the pipeline runs.
type PCollection opaque

// IsValid tells whether a transform made this collection.
func (col PCollection) IsValid() bool

// NoPCollection is how mapped code writes the zero value of a PCollection.
//
//pipeschool:internal
var NoPCollection PCollection

// PipelineResult is what a finished run leaves.
type PipelineResult interface {
	// Metrics gives the counters, distributions and gauges of the run.
	Metrics() metrics.Results
}

// MetricResult tells a query which metric it is asked about.
type MetricResult = metrics.SingleResult

// T stands in a DoFn's signature for whichever type the elements have.
type T interface{}

// U is a placeholder like T, which may stand for another type.
type U interface{}

// V is a placeholder like T, often for the value of a pair.
type V interface{}

// W is a placeholder like T, which may stand for another type.
type W interface{}

// X is a placeholder like T, often for the key of a pair.
type X interface{}

// Y is a placeholder like T, often for the value that goes with an X.
type Y interface{}

// Z is a placeholder like T, which may stand for another type.
type Z interface{}

// Init prepares Beam, and belongs at the start of main, after flag.Parse.
func Init()

// NewPipeline makes an empty pipeline.
func NewPipeline() *Pipeline

// NewPipelineWithRoot makes an empty pipeline, and gives its outermost scope too.
func NewPipelineWithRoot() (*Pipeline, Scope)

// Run runs the pipeline on the runner of that name, which here is always the same one.
func Run(ctx context.Context, runner string, p *Pipeline) (PipelineResult, error)

// RegisterType makes a struct, given as reflect.TypeOf(value), known to the workers.
//
//pipeschool:registration
func RegisterType(t any)

// RegisterFunction lets the workers find a function by its name.
//
//pipeschool:registration
func RegisterFunction(fn any)

// RegisterDoFn makes a DoFn, and the types that it uses, known to the workers.
//
//pipeschool:registration
func RegisterDoFn(doFn any)

// RegisterCoder gives the functions that turn a type into bytes and back.
//
//pipeschool:registration
func RegisterCoder(t, encode, decode any)

// Option is something more for a ParDo, such as a SideInput.
type Option interface {
	is()
}

// SideInput lets a DoFn read a whole second collection beside each element.
//
//pipeschool:record
type SideInput struct {
	// Input is the collection, which the DoFn takes as a parameter after its element.
	Input PCollection
}

func (SideInput) is()

// ParDo calls a DoFn on each element, and collects what it returns or emits.
func ParDo(s Scope, doFn inspected, col PCollection, options ...Option) PCollection

// ParDo0 is ParDo for a DoFn with no output, such as one that only prints.
func ParDo0(s Scope, doFn inspected, col PCollection, options ...Option)

// ParDo2 is ParDo for a DoFn with two outputs, in the order of its emitters.
func ParDo2(s Scope, doFn inspected, col PCollection, options ...Option) (PCollection, PCollection)

// ParDo3 is ParDo for a DoFn with three outputs, in the order of its emitters.
func ParDo3(s Scope, doFn inspected, col PCollection, options ...Option) (PCollection, PCollection, PCollection)

// ParDo4 is ParDo for a DoFn with four outputs, in the order of its emitters.
func ParDo4(s Scope, doFn inspected, col PCollection, options ...Option) (PCollection, PCollection, PCollection, PCollection)

// ParDo5 is ParDo for a DoFn with five outputs, in the order of its emitters.
func ParDo5(s Scope, doFn inspected, col PCollection, options ...Option) (PCollection, PCollection, PCollection, PCollection, PCollection)

// ParDo6 is ParDo for a DoFn with six outputs, in the order of its emitters.
func ParDo6(s Scope, doFn inspected, col PCollection, options ...Option) (PCollection, PCollection, PCollection, PCollection, PCollection, PCollection)

// ParDo7 is ParDo for a DoFn with seven outputs, in the order of its emitters.
func ParDo7(s Scope, doFn inspected, col PCollection, options ...Option) (PCollection, PCollection, PCollection, PCollection, PCollection, PCollection, PCollection)

// ParDoN is ParDo for a DoFn with any number of outputs, which it gives as a slice.
func ParDoN(s Scope, doFn inspected, col PCollection, options ...Option) []PCollection

// Seq applies several DoFns in a row, each to the output of the one before.
func Seq(s Scope, col PCollection, doFns ...inspected) PCollection

// Create makes a collection of these values, which must all be of one type.
func Create(s Scope, values ...any) PCollection

// CreateList makes a collection of the items of a slice or an array.
func CreateList(s Scope, list inspected) PCollection

// Impulse makes a collection of one empty []byte, to have a DoFn called once.
func Impulse(s Scope) PCollection

// Partition splits a collection into n, by a function that gives each element a number from 0 to n-1.
func Partition(s Scope, n int, fn inspected, col PCollection) []PCollection

// Combine reduces the elements of each window to one, merging them in any order.
func Combine(s Scope, combineFn inspected, col PCollection) PCollection

// CombinePerKey reduces the values of each key to one, merging them in any order.
func CombinePerKey(s Scope, combineFn inspected, col PCollection) PCollection

// Flatten pours collections of one type into a single one, and keeps duplicates.
func Flatten(s Scope, cols ...PCollection) PCollection

// GroupByKey gathers the values of each key, which the next DoFn reads through a func(*V) bool.
func GroupByKey(s Scope, col PCollection) PCollection

// CoGroupByKey joins collections of pairs by key, and gives the next DoFn an iterator for each of them.
func CoGroupByKey(s Scope, cols ...PCollection) PCollection

// Reshuffle deals the elements out to the workers anew, without changing them.
func Reshuffle(s Scope, col PCollection) PCollection

// AddFixedKey pairs every element with the key 0, so that all can be grouped together.
func AddFixedKey(s Scope, col PCollection) PCollection

// DropKey keeps only the value of each pair.
func DropKey(s Scope, col PCollection) PCollection

// DropValue keeps only the key of each pair.
func DropValue(s Scope, col PCollection) PCollection

// SwapKV makes each pair's value its key, and its key its value.
func SwapKV(s Scope, col PCollection) PCollection

// Explode turns a collection of slices into a collection of their items.
func Explode(s Scope, col PCollection) PCollection

// EventTime is when an element happened, which a DoFn may take or emit before the element.
type EventTime = mtime.Time

// PaneInfo tells a DoFn which firing of its window an element came from.
type PaneInfo = typex.PaneInfo

// Window is the window of the element at hand, which a DoFn may take as a parameter.
type Window interface {
	// MaxTimestamp gives the last instant that belongs to the window.
	MaxTimestamp() EventTime
}

// WindowIntoOption is a setting for WindowInto, such as a trigger.
type WindowIntoOption interface {
	is()
}

// WindowInto puts elements into windows by their event time, so that later groupings work window by window.
func WindowInto(s Scope, windows *window.Fn, col PCollection, options ...WindowIntoOption) PCollection

// Trigger sets when a window gives its results.
func Trigger(when trigger.Trigger) WindowIntoOption

// AllowedLateness sets how long after its end a window still takes late elements.
func AllowedLateness(delay time.Duration) WindowIntoOption

// PanesAccumulate makes each firing of a window hold all its elements so far.
func PanesAccumulate() WindowIntoOption

// PanesDiscard makes each firing of a window hold only the elements since the last.
func PanesDiscard() WindowIntoOption

// Counter is a metric that adds up over all workers.
type Counter opaque

// Inc adds to the counter.
func (c Counter) Inc(ctx context.Context, amount int64)

// Dec takes away from the counter.
func (c Counter) Dec(ctx context.Context, amount int64)

// NewCounter declares a counter, to be read by these names after the run.
func NewCounter(namespace, name string) Counter

// Distribution is a metric that keeps the count, sum, least and greatest of its values.
type Distribution opaque

// Update records one more value.
func (d Distribution) Update(ctx context.Context, value int64)

// NewDistribution declares a distribution, to be read by these names after the run.
func NewDistribution(namespace, name string) Distribution

// Gauge is a metric that keeps only its latest value.
type Gauge opaque

// Set replaces the gauge's value.
func (g Gauge) Set(ctx context.Context, value int64)

// NewGauge declares a gauge, to be read by these names after the run.
func NewGauge(namespace, name string) Gauge
