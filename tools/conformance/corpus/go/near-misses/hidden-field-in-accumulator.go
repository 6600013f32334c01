package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type tally struct{ sum, count int }

type meanFn struct{}

func (meanFn) CreateAccumulator() tally { return tally{} }

func (meanFn) AddInput(t tally, n int) tally { return tally{t.sum + n, t.count + 1} }

func (meanFn) MergeAccumulators(a, b tally) tally { return tally{a.sum + b.sum, a.count + b.count} }

func (meanFn) ExtractOutput(t tally) int { return t.sum }

func init() { register.Combiner3[tally, int, int](&meanFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.Combine(s, &meanFn{}, beam.Create(s, 1, 2, 3)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
