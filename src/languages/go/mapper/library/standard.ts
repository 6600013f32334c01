import type { Packages } from "./index";

const FLAG_TYPES = {
  String: "string",
  Int: "int",
  Int64: "int64",
  Float64: "float64",
  Bool: "bool",
  Duration: "time.Duration",
};

/** The standard packages that are not about text or time. */
export const STANDARD_PACKAGES: Packages = {
  context: {
    path: "context",
    declarations: `
      type Context interface{ is() }
      var Background, TODO func() Context`,
  },
  cmp: {
    path: "cmp",
    declarations: `
      type Ordered interface{}
      func Compare[T any](T, T) int`,
  },
  maps: {
    path: "maps",
    declarations: `
      type Seq[T any] opaque
      func Keys[K, V any](map[K]V) Seq[K]
      func Values[K, V any](map[K]V) Seq[V]`,
  },
  errors: {
    path: "errors",
    declarations: `
      func New(string) error
      func Unwrap(error) error
      func Is(error, error) bool`,
  },
  flag: {
    path: "flag",
    declarations: `
      func Parse()
      ${Object.entries(FLAG_TYPES)
        .map(
          ([name, type]) => `
            func ${name}(string, ${type}, string) *${type}
            func ${name}Var(*${type}, string, ${type}, string)`,
        )
        .join("")}`,
  },
  io: { path: "io", declarations: "var EOF error" },
  stdlog: {
    path: "log",
    declarations: `
      var Print, Println, Fatal, Fatalln, Panic func(...printed)
      var Printf, Fatalf, Panicf func(string, ...printed)
      func SetFlags(int)`,
  },
  math: {
    path: "math",
    declarations: `
      const Pi = 3.14159265358979323846264338327950288419716939937510582097494459
      const E = 2.71828182845904523536028747135266249775724709369995957496696763
      const Sqrt2 = 1.41421356237309504880168872420969807856967187537694807317667974
      const MaxFloat64, MaxFloat32 = (1<<1024 - 1<<971) * 1.0, (1<<128 - 1<<104) * 1.0
      const SmallestNonzeroFloat64 = 1.0 / (1 << 1074)
      const MaxInt, MinInt, MaxInt64, MinInt64 = 1<<63 - 1, -1 << 63, 1<<63 - 1, -1 << 63
      const MaxInt32, MinInt32, MaxUint32 = 1<<31 - 1, -1 << 31, 1<<32 - 1
      const MaxInt16, MinInt16, MaxUint16 = 1<<15 - 1, -1 << 15, 1<<16 - 1
      const MaxInt8, MinInt8, MaxUint8 = 127, -128, 255
      var Abs, Floor, Ceil, Trunc, Round, RoundToEven, Sqrt, Cbrt func(float64) float64
      var Exp, Log, Log2, Log10, Sin, Cos, Tan, Asin, Acos, Atan func(float64) float64
      var Max, Min, Pow, Mod, Hypot, Atan2 func(float64, float64) float64
      var Pow10, Inf func(int) float64
      func Modf(float64) (float64, float64)
      func NaN() float64
      func IsNaN(float64) bool
      func IsInf(float64, int) bool`,
  },
  os: {
    path: "os",
    declarations: `
      type File struct{}
      var Stdout, Stderr *File
      var Getenv, ExpandEnv func(string) string
      func Exit(int)`,
  },
  rand: {
    path: "math/rand",
    declarations: `
      func Intn(int) int
      func Int31n(int32) int32
      func Int63n(int64) int64
      func Float64() float64
      func Seed(int64)
      func Shuffle(int, func(int, int))`,
  },
  reflect: { path: "reflect", declarations: "" },
  slices: {
    path: "slices",
    declarations: `
      func Sort[T any]([]T)
      func SortFunc[T any]([]T, func(T, T) int)
      func SortStableFunc[T any]([]T, func(T, T) int)
      func Reverse[T any]([]T)
      func Compact[T any]([]T) []T
      func Sorted[T any](maps.Seq[T]) []T
      func Collect[T any](maps.Seq[T]) []T
      func Index[T any]([]T, T) int
      func IndexFunc[T any]([]T, func(T) bool) int
      func Contains[T any]([]T, T) bool
      func ContainsFunc[T any]([]T, func(T) bool) bool
      func Equal[T any]([]T, []T) bool
      func Clone[T any]([]T) []T
      func Max[T any]([]T) T
      func Min[T any]([]T) T`,
  },
  sort: {
    path: "sort",
    declarations: `
      type Interface interface {
        Len() int
        Less(int, int) bool
        Swap(int, int)
      }
      var Sort, Stable func(Interface)
      var Slice, SliceStable func(plain, func(int, int) bool)
      func Reverse(Interface) Interface
      func Ints([]int)
      func Float64s([]float64)
      func Strings([]string)
      func IntSlice([]int) Interface
      func Float64Slice([]float64) Interface
      func StringSlice([]string) Interface
      func SearchInts([]int, int) int
      func SearchStrings([]string, string) int
      func Search(int, func(int) bool) int`,
  },
  sync: {
    path: "sync",
    declarations: `
      type Mutex struct{}
      func (*Mutex) Lock()
      func (*Mutex) Unlock()`,
  },
};
