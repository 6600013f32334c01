package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type sumFn struct{}

func (*sumFn) MergeAccumulators(a, b int) int { return a + b }

func init() { register.Combiner1[float64](&sumFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.Combine(s, &sumFn{}, beam.Create(s, 1, 2)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
