package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

var (
	seen  = beam.NewCounter("words", "seen")
	sizes = beam.NewDistribution("words", "sizes")
)

func measure(ctx context.Context, word string) {
	seen.Inc(ctx, 1)
	sizes.Update(ctx, int64(len(word)))
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, measure, beam.Create(s, "a", "bcd", "ef"))

	result, err := beamx.RunWithMetrics(context.Background(), p)
	if err != nil {
		panic(err)
	}
	found := result.Metrics().Query(func(m beam.MetricResult) bool { return m.Namespace() == "words" })
	for _, counter := range found.Counters() {
		fmt.Println(counter.Name(), counter.Result())
	}
	for _, each := range found.Distributions() {
		fmt.Printf("%s %+v\n", each.Key.Name, each.Result())
	}

}
