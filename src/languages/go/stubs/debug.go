// Package debug shows what a collection holds.
package debug // import "github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"

// Print logs each element after "Elm: ", and passes it on.
func Print(s beam.Scope, col beam.PCollection) beam.PCollection

// Printf logs each element by a format with one verb, such as %v, and passes it on.
func Printf(s beam.Scope, format string, col beam.PCollection) beam.PCollection

// Head keeps up to n elements, with no promise of which.
func Head(s beam.Scope, col beam.PCollection, n int) beam.PCollection

// Discard takes a collection and does nothing with it.
func Discard(s beam.Scope, col beam.PCollection)
