// Package batch groups values into slices of a limited size.
package batch // import "github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/batch"

// Params says when a batch is emitted.
//
//pipeschool:record
type Params struct {
	// BatchSize is the most values that a batch holds.
	BatchSize int64
	// MaxBufferingDuration is how long, in processing time, a batch that is not full may wait.
	MaxBufferingDuration time.Duration
}

// GroupIntoBatches pairs each key with slices of its values, as many as it takes to hold them.
func GroupIntoBatches(s beam.Scope, params Params, col beam.PCollection) beam.PCollection
