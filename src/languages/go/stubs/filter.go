// Package filter leaves elements out of a collection.
package filter // import "github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/filter"

// Include keeps the elements for which a func(T) bool is true.
func Include(s beam.Scope, col beam.PCollection, test inspected) beam.PCollection

// Exclude drops the elements for which a func(T) bool is true.
func Exclude(s beam.Scope, col beam.PCollection, test inspected) beam.PCollection

// Distinct keeps one of each set of equal elements.
func Distinct(s beam.Scope, col beam.PCollection) beam.PCollection
