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
