import type { Packages } from "./index";

// The method `is` ties a type to an interface of the library that a program cannot implement.

const PAR_DO = "func(Scope, inspected, PCollection, ...Option)";
const STEP = "func(beam.Scope, beam.PCollection) beam.PCollection";

const PAR_DOS_WITH_OUTPUTS = [2, 3, 4, 5, 6, 7]
  .map((count) => `var ParDo${count} ${PAR_DO} (${Array(count).fill("PCollection").join(", ")})`)
  .join("\n");

export const BEAM_PACKAGES: Packages = {
  beam: {
    path: "beam",
    declarations: `
      type Pipeline struct{}
      func (*Pipeline) Root() Scope
      type Scope opaque
      func (Scope) Scope(string) Scope
      func (Scope) IsValid() bool
      func (Scope) String() string
      type PCollection opaque
      func (PCollection) IsValid() bool
      type PipelineResult interface{ Metrics() metrics.Results }
      type MetricResult = metrics.SingleResult
      ${[..."TUVWXYZ"].map((name) => `type ${name} interface{}`).join("\n")}

      func Init()
      func NewPipeline() *Pipeline
      func NewPipelineWithRoot() (*Pipeline, Scope)
      func Run(context.Context, string, *Pipeline) (PipelineResult, error)

      type Option interface{ is() }
      type SideInput struct{ Input PCollection }
      func (SideInput) is()
      var ParDo ${PAR_DO} PCollection
      var ParDo0 ${PAR_DO}
      var ParDoN ${PAR_DO} []PCollection
      ${PAR_DOS_WITH_OUTPUTS}
      func Seq(Scope, PCollection, ...inspected) PCollection
      func Create(Scope, ...any) PCollection
      func CreateList(Scope, inspected) PCollection
      func Impulse(Scope) PCollection
      func Partition(Scope, int, inspected, PCollection) []PCollection
      var Combine, CombinePerKey func(Scope, inspected, PCollection) PCollection
      var Flatten, CoGroupByKey func(Scope, ...PCollection) PCollection
      var GroupByKey, Reshuffle, AddFixedKey func(Scope, PCollection) PCollection
      var DropKey, DropValue, SwapKV, Explode func(Scope, PCollection) PCollection

      type EventTime = mtime.Time
      type PaneInfo = typex.PaneInfo
      type Window interface{ MaxTimestamp() EventTime }
      type WindowIntoOption interface{ is() }
      func WindowInto(Scope, *window.Fn, PCollection, ...WindowIntoOption) PCollection
      func Trigger(trigger.Trigger) WindowIntoOption
      func AllowedLateness(time.Duration) WindowIntoOption
      var PanesAccumulate, PanesDiscard func() WindowIntoOption

      type Counter opaque
      func (Counter) Inc(context.Context, int64)
      func (Counter) Dec(context.Context, int64)
      func NewCounter(string, string) Counter
      type Distribution opaque
      func (Distribution) Update(context.Context, int64)
      func NewDistribution(string, string) Distribution
      type Gauge opaque
      func (Gauge) Set(context.Context, int64)
      func NewGauge(string, string) Gauge`,
  },
  metrics: {
    path: "beam/core/metrics",
    declarations: `
      type SingleResult interface {
        Name() string
        Namespace() string
        Transform() string
      }
      type Results opaque
      func (Results) AllMetrics() QueryResults
      func (Results) Query(func(SingleResult) bool) QueryResults
      type QueryResults opaque
      func (QueryResults) Counters() []CounterResult
      func (QueryResults) Distributions() []DistributionResult
      func (QueryResults) Gauges() []GaugeResult
      type StepKey struct{ Step, Name, Namespace string }
      type DistributionValue struct{ Count, Sum, Min, Max int64 }
      type GaugeValue struct{ Value int64 }
      ${metricResult("CounterResult", "int64")}
      ${metricResult("DistributionResult", "DistributionValue")}
      ${metricResult("GaugeResult", "GaugeValue")}`,
  },
  register: { path: "beam/register", declarations: "" },
  beamx: {
    path: "beam/x/beamx",
    declarations: `
      func Run(context.Context, *beam.Pipeline) error
      func RunWithMetrics(context.Context, *beam.Pipeline) (beam.PipelineResult, error)`,
  },
  ptest: { path: "beam/testing/ptest", declarations: "func Run(*beam.Pipeline) error" },
  prism: runner("prism"),
  direct: runner("direct"),
  log: {
    path: "beam/log",
    declarations: `
      var Debug, Info, Warn, Error, Fatal, Exit func(context.Context, ...printed)
      var Debugln, Infoln, Warnln, Errorln, Fatalln, Exitln func(context.Context, ...printed)
      var Debugf, Infof, Warnf, Errorf, Fatalf, Exitf func(context.Context, string, ...printed)`,
  },
  debug: {
    path: "beam/x/debug",
    declarations: `
      var Print ${STEP}
      func Printf(beam.Scope, string, beam.PCollection) beam.PCollection
      func Head(beam.Scope, beam.PCollection, int) beam.PCollection
      func Discard(beam.Scope, beam.PCollection)`,
  },
  stats: {
    path: "beam/transforms/stats",
    declarations: `
      var Count, CountElms, Sum, Mean, Min, Max ${STEP}
      var SumPerKey, MeanPerKey, MinPerKey, MaxPerKey ${STEP}
      type Opts struct{ K, NumQuantiles int }
      func ApproximateQuantiles(beam.Scope, beam.PCollection, plain, Opts) beam.PCollection`,
  },
  filter: {
    path: "beam/transforms/filter",
    declarations: `
      var Include, Exclude func(beam.Scope, beam.PCollection, inspected) beam.PCollection
      var Distinct ${STEP}`,
  },
  top: {
    path: "beam/transforms/top",
    declarations: `
      var Largest, Smallest func(beam.Scope, beam.PCollection, int, inspected) beam.PCollection
      var LargestPerKey, SmallestPerKey func(beam.Scope, beam.PCollection, int, inspected) beam.PCollection`,
  },
  batch: {
    path: "beam/transforms/batch",
    declarations: `
      type Params struct {
        BatchSize int64
        MaxBufferingDuration time.Duration
      }
      func GroupIntoBatches(beam.Scope, Params, beam.PCollection) beam.PCollection`,
  },
  textio: {
    path: "beam/io/textio",
    declarations: `
      var Read, ReadSdf, ReadWithFilename func(beam.Scope, string) beam.PCollection
      var ReadAll, ReadAllSdf ${STEP}
      func Immediate(beam.Scope, string) (beam.PCollection, error)
      func Write(beam.Scope, string, beam.PCollection)`,
  },
  passert: {
    path: "beam/testing/passert",
    declarations: `
      func Equals(beam.Scope, beam.PCollection, ...plain) beam.PCollection
      var EqualsList, True, False func(beam.Scope, beam.PCollection, plain) beam.PCollection
      var Empty, NonEmpty ${STEP}
      func EqualsFloat(beam.Scope, beam.PCollection, beam.PCollection, float64)
      func AllWithinBounds(beam.Scope, beam.PCollection, float64, float64)
      func Count(beam.Scope, beam.PCollection, string, int)
      func Sum(beam.Scope, beam.PCollection, string, int, int)
      func Diff(s beam.Scope, a, b beam.PCollection) (left, both, right beam.PCollection)`,
  },
};

function runner(name: string): Packages[string] {
  const declarations = "func Execute(context.Context, *beam.Pipeline) (beam.PipelineResult, error)";
  return { path: `beam/runners/${name}`, declarations };
}

function metricResult(name: string, value: string): string {
  return `
    type ${name} struct {
      Attempted, Committed ${value}
      Key StepKey
    }
    func (${name}) Result() ${value}
    func (${name}) Name() string
    func (${name}) Namespace() string
    func (${name}) Transform() string`;
}
