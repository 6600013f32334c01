// Package log writes messages, and unlike Beam's log needs no context.
package log // import "log"

// Print logs the values, joined as fmt.Print joins them.
func Print(values ...printed)

// Println logs the values with spaces between them.
func Println(values ...printed)

// Printf logs a message made from a format.
func Printf(format string, values ...printed)

// Fatal logs the values, and ends the program as a failure.
func Fatal(values ...printed)

// Fatalln logs the values with spaces between them, and ends the program as a failure.
func Fatalln(values ...printed)

// Fatalf logs a message made from a format, and ends the program as a failure.
func Fatalf(format string, values ...printed)

// Panic logs the values, and then panics with the same message.
func Panic(values ...printed)

// Panicf logs a message made from a format, and then panics with it.
func Panicf(format string, values ...printed)

// SetFlags chooses what stands before each message, where 0 means nothing.
func SetFlags(flags int)
