// Package passert checks collections while the pipeline runs.
package passert // import "github.com/apache/beam/sdks/v2/go/pkg/beam/testing/passert"

// Equals fails the run unless col holds just these values, or those of one other collection, in any order.
func Equals(s beam.Scope, col beam.PCollection, values ...plain) beam.PCollection

// EqualsList fails the run unless col holds just the items of a slice, in any order.
func EqualsList(s beam.Scope, col beam.PCollection, list plain) beam.PCollection

// True fails the run unless every element passes the test.
func True(s beam.Scope, col beam.PCollection, test inspected) beam.PCollection

// False fails the run if any element passes the test.
func False(s beam.Scope, col beam.PCollection, test inspected) beam.PCollection

// Empty fails the run if col has an element.
func Empty(s beam.Scope, col beam.PCollection) beam.PCollection

// NonEmpty fails the run if col has no element.
func NonEmpty(s beam.Scope, col beam.PCollection) beam.PCollection

// EqualsFloat fails the run unless two collections of numbers agree, in sorted order, within the threshold.
func EqualsFloat(s beam.Scope, observed, expected beam.PCollection, threshold float64)

// AllWithinBounds fails the run unless every number lies between the bounds.
func AllWithinBounds(s beam.Scope, col beam.PCollection, low, high float64)

// Count fails the run unless col has this many elements.
func Count(s beam.Scope, col beam.PCollection, name string, count int)

// Sum fails the run unless col has size ints that add up to total.
func Sum(s beam.Scope, col beam.PCollection, name string, size, total int)

// Diff gives the elements that only a has, that both have, and that only b has.
func Diff(s beam.Scope, a, b beam.PCollection) (left, both, right beam.PCollection)
