// Package flag reads options such as --input from the program's arguments.
package flag // import "flag"

// Parse fills in the declared flags, so call it before you read them.
func Parse()

// String declares a text flag with a default value, and gives a pointer to it.
func String(name string, value string, usage string) *string

// StringVar declares a text flag that is kept in your own variable.
func StringVar(target *string, name string, value string, usage string)

// Int declares an int flag with a default value, and gives a pointer to it.
func Int(name string, value int, usage string) *int

// IntVar declares an int flag that is kept in your own variable.
func IntVar(target *int, name string, value int, usage string)

// Int64 declares an int64 flag with a default value, and gives a pointer to it.
func Int64(name string, value int64, usage string) *int64

// Int64Var declares an int64 flag that is kept in your own variable.
func Int64Var(target *int64, name string, value int64, usage string)

// Float64 declares a float flag with a default value, and gives a pointer to it.
func Float64(name string, value float64, usage string) *float64

// Float64Var declares a float flag that is kept in your own variable.
func Float64Var(target *float64, name string, value float64, usage string)

// Bool declares an on-or-off flag with a default value, and gives a pointer to it.
func Bool(name string, value bool, usage string) *bool

// BoolVar declares an on-or-off flag that is kept in your own variable.
func BoolVar(target *bool, name string, value bool, usage string)

// Duration declares a flag for a span such as 90s, and gives a pointer to it.
func Duration(name string, value time.Duration, usage string) *time.Duration

// DurationVar declares a flag for a span such as 90s that is kept in your own variable.
func DurationVar(target *time.Duration, name string, value time.Duration, usage string)
