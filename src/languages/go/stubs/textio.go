// Package textio reads and writes text files, a line to an element.
package textio // import "github.com/apache/beam/sdks/v2/go/pkg/beam/io/textio"

// Read gives the lines of the files that a path or a pattern names.
func Read(s beam.Scope, glob string) beam.PCollection

// ReadSdf is an older name for Read.
func ReadSdf(s beam.Scope, glob string) beam.PCollection

// ReadWithFilename is Read with each line keyed by the name of its file.
func ReadWithFilename(s beam.Scope, glob string) beam.PCollection

// ReadAll gives the lines of the files that the elements of a collection name.
func ReadAll(s beam.Scope, globs beam.PCollection) beam.PCollection

// ReadAllSdf is an older name for ReadAll.
func ReadAllSdf(s beam.Scope, globs beam.PCollection) beam.PCollection

// Immediate reads the lines of one file at once, while the pipeline is being built.
func Immediate(s beam.Scope, filename string) (beam.PCollection, error)

// Write writes a collection of strings as the lines of one file, in no fixed order.
func Write(s beam.Scope, filename string, lines beam.PCollection)
