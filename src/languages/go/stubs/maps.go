// Package maps lists what a map holds.
package maps // import "maps"

// Seq is a series of values, which slices.Collect or slices.Sorted makes into a slice.
//
//pipeschool:ours iter.Seq
type Seq[T any] opaque

// Keys gives the keys of a map, in no order that you may rely on.
func Keys[K comparable, V any](m map[K]V) Seq[K]

// Values gives the values of a map, in no order that you may rely on.
func Values[K comparable, V any](m map[K]V) Seq[V]
