// Package prism is the local runner that Go uses by default.
package prism // import "github.com/apache/beam/sdks/v2/go/pkg/beam/runners/prism"

// Execute runs the pipeline on Prism, which here is the same as any runner.
func Execute(ctx context.Context, p *beam.Pipeline) (beam.PipelineResult, error)
