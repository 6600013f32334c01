package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type tallyFn struct{}

func (*tallyFn) CreateAccumulator() map[string]int { return map[string]int{} }

func (*tallyFn) AddInput(m map[string]int, w string) map[string]int {
	m[w]++
	return m
}

func (*tallyFn) MergeAccumulators(a, b map[string]int) map[string]int {
	for w, n := range b {
		a[w] += n
	}
	return a
}

func (*tallyFn) ExtractOutput(m map[string]int) int { return len(m) }

func init() { register.Combiner3[map[string]int, string, int](&tallyFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.Combine(s, &tallyFn{}, beam.Create(s, "a", "b", "a")))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
