// Package beamx runs a pipeline on the runner that the --runner flag names.
package beamx // import "github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"

// Run runs the pipeline, and waits until it has finished.
func Run(ctx context.Context, p *beam.Pipeline) error

// RunWithMetrics is Run that also gives a result, from which metrics can be read.
func RunWithMetrics(ctx context.Context, p *beam.Pipeline) (beam.PipelineResult, error)
