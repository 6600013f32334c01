// Package strconv converts between text and numbers or truth values.
package strconv // import "strconv"

// ErrSyntax is the cause of a parsing error when the text has the wrong form.
var ErrSyntax error

// ErrRange is the cause of a parsing error when the number is too large for its type.
var ErrRange error

// Itoa writes an int in decimal digits.
func Itoa(n int) string

// FormatInt writes an integer in a base from 2 to 36.
func FormatInt(n int64, base int) string

// FormatUint writes an unsigned integer in a base from 2 to 36.
func FormatUint(n uint64, base int) string

// FormatFloat writes a float in the format 'f', 'e' or 'g', with as few digits as it needs if precision is -1.
func FormatFloat(x float64, format byte, precision, bitSize int) string

// FormatBool writes a bool as "true" or "false".
func FormatBool(b bool) string

// Quote writes s as Go source would, in double quotes and with escapes.
func Quote(s string) string

// Atoi reads an int from decimal digits, and gives an error for anything else, even a space.
func Atoi(s string) (int, error)

// ParseInt reads an integer that is written in the base and fits in bitSize bits.
func ParseInt(s string, base, bitSize int) (int64, error)

// ParseUint is ParseInt for a number without a sign.
func ParseUint(s string, base, bitSize int) (uint64, error)

// ParseFloat reads a number such as "2.5" or "1e3", to a precision of 32 or 64 bits.
func ParseFloat(s string, bitSize int) (float64, error)

// ParseBool reads "true" or "false", or a short form such as "1" or "F".
func ParseBool(s string) (bool, error)
