// Package fmt turns values into text, and prints it.
package fmt // import "fmt"

// Stringer is a type that chooses how it is printed.
type Stringer interface {
	// String gives the text to print for the value.
	String() string
}

// Print prints the values, with a space between two that are not strings.
func Print(values ...printed) (n int, err error)

// Println prints the values with spaces between them, and ends the line.
func Println(values ...printed) (n int, err error)

// Printf prints the format, with each verb such as %v or %d replaced by the next value.
func Printf(format string, values ...printed) (n int, err error)

// Sprint gives the text that Print would print.
func Sprint(values ...printed) string

// Sprintln gives the text that Println would print, line break included.
func Sprintln(values ...printed) string

// Sprintf gives the format, with each verb such as %v or %d replaced by the next value.
func Sprintf(format string, values ...printed) string

// Fprint is Print to a destination such as os.Stderr or a *strings.Builder.
func Fprint(w writer, values ...printed) (n int, err error)

// Fprintln is Println to a destination such as os.Stderr or a *strings.Builder.
func Fprintln(w writer, values ...printed) (n int, err error)

// Fprintf is Printf to a destination such as os.Stderr or a *strings.Builder.
func Fprintf(w writer, format string, values ...printed) (n int, err error)

// Errorf makes an error from a format, in which %w wraps another error.
func Errorf(format string, values ...printed) error
