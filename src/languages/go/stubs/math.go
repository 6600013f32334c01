// Package math has the limits of the number types, and functions of floats.
package math // import "math"

// Pi is a circle's circumference divided by its diameter.
const Pi = 3.14159265358979323846264338327950288419716939937510582097494459

// E is the base of the natural logarithm.
const E = 2.71828182845904523536028747135266249775724709369995957496696763

// Sqrt2 is the square root of 2.
const Sqrt2 = 1.41421356237309504880168872420969807856967187537694807317667974

// MaxFloat64 is the largest finite float64.
const MaxFloat64 = (1<<1024 - 1<<971) * 1.0

// MaxFloat32 is the largest finite float32.
const MaxFloat32 = (1<<128 - 1<<104) * 1.0

// SmallestNonzeroFloat64 is the float64 closest above zero, and so no starting value for a maximum.
const SmallestNonzeroFloat64 = 1.0 / (1 << 1074)

// MaxInt is the largest int, a good starting value for a minimum.
const MaxInt = 1<<63 - 1

// MinInt is the smallest int, a good starting value for a maximum.
const MinInt = -1 << 63

// MaxInt64 is the largest int64.
const MaxInt64 = 1<<63 - 1

// MinInt64 is the smallest int64.
const MinInt64 = -1 << 63

// MaxInt32 is the largest int32, a little over two billion.
const MaxInt32 = 1<<31 - 1

// MinInt32 is the smallest int32.
const MinInt32 = -1 << 31

// MaxUint32 is the largest uint32.
const MaxUint32 = 1<<32 - 1

// MaxInt16 is the largest int16.
const MaxInt16 = 1<<15 - 1

// MinInt16 is the smallest int16.
const MinInt16 = -1 << 15

// MaxUint16 is the largest uint16.
const MaxUint16 = 1<<16 - 1

// MaxInt8 is the largest int8.
const MaxInt8 = 127

// MinInt8 is the smallest int8.
const MinInt8 = -128

// MaxUint8 is the largest byte.
const MaxUint8 = 255

// Abs gives x without its sign.
func Abs(x float64) float64

// Floor rounds x down to a whole number.
func Floor(x float64) float64

// Ceil rounds x up to a whole number.
func Ceil(x float64) float64

// Trunc drops the fraction of x, which rounds it towards zero.
func Trunc(x float64) float64

// Round rounds x to the nearest whole number, and a half away from zero.
func Round(x float64) float64

// RoundToEven rounds x to the nearest whole number, and a half to the even one.
func RoundToEven(x float64) float64

// Sqrt gives the square root of x, which is NaN if x is negative.
func Sqrt(x float64) float64

// Cbrt gives the number whose third power is x.
func Cbrt(x float64) float64

// Exp raises E to the power x.
func Exp(x float64) float64

// Log gives the logarithm of x to base E.
func Log(x float64) float64

// Log2 gives the logarithm of x to base 2.
func Log2(x float64) float64

// Log10 gives the logarithm of x to base 10.
func Log10(x float64) float64

// Sin gives the sine of an angle.
func Sin(radians float64) float64

// Cos gives the cosine of an angle.
func Cos(radians float64) float64

// Tan gives the tangent of an angle.
func Tan(radians float64) float64

// Asin gives the angle, in radians, whose sine is x.
func Asin(x float64) float64

// Acos gives the angle, in radians, whose cosine is x.
func Acos(x float64) float64

// Atan gives the angle, in radians, whose tangent is x.
func Atan(x float64) float64

// Atan2 gives the angle, in radians, from the x axis to the point (x, y).
func Atan2(y, x float64) float64

// Max gives the greater of two floats.
func Max(x, y float64) float64

// Min gives the lesser of two floats.
func Min(x, y float64) float64

// Pow raises x to the power y.
func Pow(x, y float64) float64

// Pow10 raises 10 to the power n.
func Pow10(n int) float64

// Mod gives what is left over when x is divided by y, with the sign of x.
func Mod(x, y float64) float64

// Modf splits x at its decimal point.
func Modf(x float64) (whole, fraction float64)

// Hypot gives the distance from the origin to the point (x, y).
func Hypot(x, y float64) float64

// Inf gives infinity, which is negative if sign is.
func Inf(sign int) float64

// NaN gives "not a number", which equals nothing, not even itself.
func NaN() float64

// IsNaN tells whether x is "not a number".
func IsNaN(x float64) bool

// IsInf tells whether x is the infinity of that sign, or of either if sign is 0.
func IsInf(x float64, sign int) bool
