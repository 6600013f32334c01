// Package stats counts elements and sums up numbers.
package stats // import "github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"

// Count pairs each distinct element with how often it occurs.
func Count(s beam.Scope, col beam.PCollection) beam.PCollection

// CountElms counts all the elements, as one int.
func CountElms(s beam.Scope, col beam.PCollection) beam.PCollection

// Sum adds up a collection of numbers.
func Sum(s beam.Scope, col beam.PCollection) beam.PCollection

// Mean averages a collection of numbers, as a float64.
func Mean(s beam.Scope, col beam.PCollection) beam.PCollection

// Min finds the least in a collection of numbers.
func Min(s beam.Scope, col beam.PCollection) beam.PCollection

// Max finds the greatest in a collection of numbers.
func Max(s beam.Scope, col beam.PCollection) beam.PCollection

// SumPerKey pairs each key with the total of its values.
func SumPerKey(s beam.Scope, col beam.PCollection) beam.PCollection

// MeanPerKey pairs each key with the average of its values, as a float64.
func MeanPerKey(s beam.Scope, col beam.PCollection) beam.PCollection

// MinPerKey pairs each key with the least of its values.
func MinPerKey(s beam.Scope, col beam.PCollection) beam.PCollection

// MaxPerKey pairs each key with the greatest of its values.
func MaxPerKey(s beam.Scope, col beam.PCollection) beam.PCollection

// Opts holds the settings of ApproximateQuantiles.
//
//pipeschool:record
type Opts struct {
	// K trades memory for accuracy: the larger, the more exact.
	K int
	// NumQuantiles is the number of equal parts to cut the elements into.
	NumQuantiles int
}

// ApproximateQuantiles gives one slice of the elements that cut the sorted collection into about equal parts.
func ApproximateQuantiles(s beam.Scope, col beam.PCollection, less plain, options Opts) beam.PCollection
