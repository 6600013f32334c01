// Package direct is Go's older local runner.
package direct // import "github.com/apache/beam/sdks/v2/go/pkg/beam/runners/direct"

// Execute runs the pipeline on the direct runner, which here is the same as any runner.
func Execute(ctx context.Context, p *beam.Pipeline) (beam.PipelineResult, error)
