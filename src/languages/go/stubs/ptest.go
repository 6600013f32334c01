// Package ptest runs pipelines in tests.
package ptest // import "github.com/apache/beam/sdks/v2/go/pkg/beam/testing/ptest"

// Run runs the pipeline, which fails if one of its passert checks does.
func Run(p *beam.Pipeline) error
