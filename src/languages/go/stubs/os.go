// Package os reaches the program's surroundings.
package os // import "os"

// File is a stream that fmt.Fprintf can write to.
type File struct{}

// WriteString is how the functions of fmt write to the stream.
//
//pipeschool:internal
func (f *File) WriteString(s string)

// Stdout is the stream for the program's output.
var Stdout *File

// Stderr is the stream for the program's error messages.
var Stderr *File

// Getenv gives an environment variable, or "" if it is not set, as none is here.
func Getenv(name string) string

// ExpandEnv replaces each $NAME in s with that environment variable, which here is "".
func ExpandEnv(s string) string

// Exit ends the program at once.
func Exit(status int)
