import type { Packages } from "./index";

const MONTHS =
  "January February March April May June July August September October November December";
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";

function enumeration(type: string, names: string, first: number): string {
  return names
    .split(" ")
    .map((name, index) => `const ${name} ${type} = ${first + index}`)
    .join("\n");
}

function methods(receiver: string, names: string, signature: string): string {
  return names
    .split(" ")
    .map((name) => `func (${receiver}) ${name}${signature}`)
    .join("\n");
}

/** Go's own time, and Beam's event time, windows, triggers, state and timers. */
export const TIME_PACKAGES: Packages = {
  time: {
    path: "time",
    declarations: `
      type Duration int64
      const Nanosecond, Microsecond, Millisecond Duration = 1, 1e3, 1e6
      const Second, Minute, Hour Duration = 1e9, 60e9, 3600e9
      func (Duration) String() string
      func (Duration) Abs() Duration
      ${methods("Duration", "Hours Minutes Seconds", "() float64")}
      ${methods("Duration", "Milliseconds Microseconds Nanoseconds", "() int64")}
      ${methods("Duration", "Truncate Round", "(Duration) Duration")}
      func ParseDuration(string) (Duration, error)

      type Month int
      func (Month) String() string
      ${enumeration("Month", MONTHS, 1)}
      type Weekday int
      func (Weekday) String() string
      ${enumeration("Weekday", WEEKDAYS, 0)}

      type Location struct{}
      func (*Location) String() string
      var UTC, Local *Location
      func FixedZone(string, int) *Location

      var RFC3339, RFC3339Nano, RFC1123, RFC822, ANSIC, UnixDate string
      var Kitchen, Stamp, DateTime, DateOnly, TimeOnly string
      type Time opaque
      ${methods("Time", "Year Day Hour Minute Second Nanosecond YearDay", "() int")}
      ${methods("Time", "Unix UnixMilli UnixMicro UnixNano", "() int64")}
      ${methods("Time", "Add Truncate Round", "(Duration) Time")}
      ${methods("Time", "Before After Equal", "(Time) bool")}
      ${methods("Time", "UTC Local", "() Time")}
      func (Time) Month() Month
      func (Time) Weekday() Weekday
      func (Time) AddDate(int, int, int) Time
      func (Time) Sub(Time) Duration
      func (Time) Compare(Time) int
      func (Time) IsZero() bool
      func (Time) In(*Location) Time
      func (Time) Location() *Location
      func (Time) Format(string) string
      func (Time) String() string
      func Now() Time
      func Since(Time) Duration
      func Date(int, Month, int, int, int, int, int, *Location) Time
      func Unix(int64, int64) Time
      func UnixMilli(int64) Time
      func Parse(string, string) (Time, error)
      func Sleep(Duration)`,
  },
  mtime: {
    path: "beam/core/graph/mtime",
    declarations: `
      type Time int64
      func (Time) Milliseconds() int64
      func (Time) ToTime() time.Time
      func (Time) String() string
      ${methods("Time", "Add Subtract", "(time.Duration) Time")}
      var MinTimestamp, MaxTimestamp, EndOfGlobalWindowTime, ZeroTimestamp Time
      func FromMilliseconds(int64) Time
      func FromDuration(time.Duration) Time
      func FromTime(time.Time) Time
      func Now() Time`,
  },
  typex: {
    path: "beam/core/typex",
    declarations: `
      ${[..."TUVWXYZ", "Window", "EventTime"].map((name) => `type ${name} = beam.${name}`).join("\n")}
      type PaneTiming byte
      func (PaneTiming) String() string
      ${enumeration("PaneTiming", "PaneEarly PaneOnTime PaneLate PaneUnknown", 0)}
      type PaneInfo struct {
        Timing PaneTiming
        IsFirst, IsLast bool
        Index, NonSpeculativeIndex int64
      }`,
  },
  window: {
    path: "beam/core/graph/window",
    declarations: `
      type Fn struct{}
      func NewGlobalWindows() *Fn
      var NewFixedWindows, NewSessions func(time.Duration) *Fn
      func NewSlidingWindows(period, size time.Duration) *Fn
      type GlobalWindow struct{}
      func (GlobalWindow) MaxTimestamp() mtime.Time
      func (GlobalWindow) String() string
      type IntervalWindow struct{ Start, End mtime.Time }
      func (IntervalWindow) MaxTimestamp() mtime.Time
      func (IntervalWindow) String() string`,
  },
  trigger: {
    path: "beam/core/graph/window/trigger",
    declarations: `
      type Trigger interface{ is() }
      var Default, Always, Never func() Trigger
      func AfterCount(int32) Trigger
      func Repeat(Trigger) Trigger
      func OrFinally(Trigger, Trigger) Trigger
      var AfterAny, AfterAll, AfterEach func([]Trigger) Trigger
      type AfterEndOfWindowTrigger struct{}
      func AfterEndOfWindow() *AfterEndOfWindowTrigger
      func (*AfterEndOfWindowTrigger) is()
      ${methods("*AfterEndOfWindowTrigger", "EarlyFiring LateFiring", "(Trigger) *AfterEndOfWindowTrigger")}
      type AfterProcessingTimeTrigger struct{}
      func AfterProcessingTime() *AfterProcessingTimeTrigger
      func (*AfterProcessingTimeTrigger) is()
      func (*AfterProcessingTimeTrigger) PlusDelay(time.Duration) *AfterProcessingTimeTrigger
      func (*AfterProcessingTimeTrigger) AlignedTo(time.Duration, time.Time) *AfterProcessingTimeTrigger`,
  },
  teststream: {
    path: "beam/testing/teststream",
    declarations: `
      type Config struct{}
      func (*Config) AddElements(int64, ...any) error
      func (*Config) AddElementList(int64, inspected) error
      func (*Config) AdvanceWatermark(int64) error
      func (*Config) AdvanceWatermarkToInfinity() error
      func (*Config) AdvanceProcessingTime(int64)
      func (*Config) AdvanceProcessingTimeToInfinity()
      func NewConfig() Config
      func Create(beam.Scope, Config) beam.PCollection`,
  },
  periodic: {
    path: "beam/transforms/periodic",
    declarations:
      "func Impulse(beam.Scope, time.Time, time.Time, time.Duration, bool) beam.PCollection",
  },
  state: {
    path: "beam/core/state",
    declarations: `
      type Provider interface{ is() }
      type Value[T any] opaque
      func (Value[T]) Read(Provider) (T, bool, error)
      func (Value[T]) Write(Provider, T) error
      func MakeValueState[T any](string) Value[T]
      type Bag[T any] opaque
      func (Bag[T]) Read(Provider) ([]T, bool, error)
      func (Bag[T]) Add(Provider, T) error
      func MakeBagState[T any](string) Bag[T]
      type Combining[A, I, O any] opaque
      func (Combining[A, I, O]) Read(Provider) (O, bool, error)
      func (Combining[A, I, O]) Add(Provider, I) error
      func MakeCombiningState[A, I, O any](string, inspected) Combining[A, I, O]
      type Map[K, V any] opaque
      func (Map[K, V]) Get(Provider, K) (V, bool, error)
      func (Map[K, V]) Put(Provider, K, V) error
      func (Map[K, V]) Keys(Provider) ([]K, bool, error)
      func (Map[K, V]) Remove(Provider, K) error
      func MakeMapState[K, V any](string) Map[K, V]
      type Set[K any] opaque
      func (Set[K]) Contains(Provider, K) (bool, error)
      func (Set[K]) Keys(Provider) ([]K, bool, error)
      ${methods("Set[K]", "Add Remove", "(Provider, K) error")}
      func MakeSetState[K any](string) Set[K]
      ${["Value[T]", "Bag[T]", "Combining[A, I, O]", "Map[K, V]", "Set[K]"]
        .map((cell) => `func (${cell}) Clear(Provider) error`)
        .join("\n")}`,
  },
  timers: {
    path: "beam/core/timers",
    declarations: `
      type Provider interface{ is() }
      type Option interface{ is() }
      type Context struct{ Family, Tag string }
      func WithTag(string) Option
      func WithOutputTimestamp(time.Time) Option
      ${["EventTime", "ProcessingTime"].map(timer).join("\n")}`,
  },
};

function timer(name: string): string {
  return `
    type ${name} struct{ Family string }
    func (${name}) Set(Provider, time.Time, ...Option)
    func (${name}) Clear(Provider)
    func (${name}) ClearTag(Provider, string)
    func In${name}(string) ${name}`;
}
