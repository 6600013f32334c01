// Package builtin has the types that every stub may use, and that no program can name.
//
// Each other file is a package, named as `beam/go` exports it. Stubs refer to one another by those
// names, without imports. An interface with the method `is` cannot be implemented by a program: a
// type of the library joins it by declaring `is` too. docs/go.md describes the directives.
package builtin

// opaque is beneath a type whose insides a program can neither reach nor change.
//
//pipeschool:ours struct{}
type opaque struct{}

// printed is a value that is only formatted, so it needs its Go type only where that would show.
//
//pipeschool:ours any
type printed any

// inspected is a value whose Go type Beam reads by reflection, such as a DoFn.
//
//pipeschool:ours any
type inspected any

// plain is a value that the implementation takes as it is, without its Go type.
//
//pipeschool:ours any
type plain any

// writer is a destination for text, which is passed as a plain value.
//
//pipeschool:ours io.Writer
type writer plain

// The functions below are Go's own. They stand here for the editor: the mapper has a rule for each.

// len gives the number of items in a slice or a map, or of bytes in a string.
func len(v Type) int

// append gives the slice with more items at its end. Keep its result.
func append(slice []Type, items ...Type) []Type

// copy fills one slice from another, and gives the number of items that fitted.
func copy(to, from []Type) int

// delete removes a key from a map, if the map has it.
func delete(m map[Key]Type, key Key)

// clear empties a map, or zeroes the items of a slice.
func clear(v Type)

// make gives a map that is ready for use, or a slice of a given length.
func make(t Type, size ...int) Type

// new gives a pointer to a zero value of the type.
func new(t Type) *Type

// min gives the least of its arguments.
func min(x Type, others ...Type) Type

// max gives the greatest of its arguments.
func max(x Type, others ...Type) Type

// panic stops the program with a value that says why.
func panic(v any)

// recover ends a panic and gives its value, when a deferred function calls it.
func recover() any
