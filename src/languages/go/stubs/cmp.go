// Package cmp compares numbers and strings.
package cmp // import "cmp"

// Ordered is the constraint for types that < works on: integers, floats and strings.
type Ordered interface{}

// Compare gives -1 if a is less than b, 1 if it is greater, and 0 if they are equal.
func Compare[T Ordered](a, b T) int
