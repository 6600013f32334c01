// Package wait makes one branch of a pipeline wait for others.
package wait // import "github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/wait"

// On passes each element of col on once its window is complete in every signal.
func On(s beam.Scope, col beam.PCollection, signals ...beam.PCollection) beam.PCollection
