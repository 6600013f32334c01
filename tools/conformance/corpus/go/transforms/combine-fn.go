package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Tally struct{ Sum, Count int }

type meanFn struct{}

func (fn *meanFn) CreateAccumulator() Tally { return Tally{} }

func (fn *meanFn) AddInput(t Tally, n int) Tally {
	t.Sum += n
	t.Count++
	return t
}

func (fn *meanFn) MergeAccumulators(a, b Tally) Tally { return Tally{a.Sum + b.Sum, a.Count + b.Count} }

func (fn *meanFn) ExtractOutput(t Tally) float64 { return float64(t.Sum) / float64(t.Count) }

type cappedSum struct{ Cap int }

func (fn *cappedSum) MergeAccumulators(a, b int) int { return min(a+b, fn.Cap) }

func byParity(n int) (int, int) { return n % 2, n }

func init() {
	register.Combiner3[Tally, int, float64](&meanFn{})
	register.Combiner1[int](&cappedSum{})
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	numbers := beam.Create(s, 1, 2, 3, 4, 10)
	debug.Print(s, beam.Combine(s, &meanFn{}, numbers))
	debug.Print(s, beam.CombinePerKey(s, &meanFn{}, beam.ParDo(s, byParity, numbers)))
	debug.Print(s, beam.Combine(s, &cappedSum{Cap: 15}, numbers))
	debug.Print(s, beam.Combine(s, func(a, b int) int { return a * b }, numbers))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
