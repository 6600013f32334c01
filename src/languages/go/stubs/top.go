// Package top finds the first few elements by some order.
package top // import "github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/top"

// Largest gives one slice of the n greatest elements, by a func(a, b T) bool that tells whether a is less.
func Largest(s beam.Scope, col beam.PCollection, n int, less inspected) beam.PCollection

// Smallest gives one slice of the n least elements, by a func(a, b T) bool that tells whether a is less.
func Smallest(s beam.Scope, col beam.PCollection, n int, less inspected) beam.PCollection

// LargestPerKey pairs each key with a slice of its n greatest values.
func LargestPerKey(s beam.Scope, col beam.PCollection, n int, less inspected) beam.PCollection

// SmallestPerKey pairs each key with a slice of its n least values.
func SmallestPerKey(s beam.Scope, col beam.PCollection, n int, less inspected) beam.PCollection
