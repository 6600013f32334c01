package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func sales(_ []byte, emit func(string, int)) {
	emit("cod", 1)
	emit("cod", 4)
	emit("eel", -3)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	numbers := beam.Create(s, 3, 1, 4, 1, 5)
	debug.Printf(s, "sum %v", stats.Sum(s, numbers))
	debug.Printf(s, "mean %v", stats.Mean(s, numbers))
	debug.Printf(s, "min %v", stats.Min(s, numbers))
	debug.Printf(s, "max %v", stats.Max(s, numbers))
	debug.Printf(s, "count %v", stats.Count(s, numbers))
	debug.Printf(s, "elements %v", stats.CountElms(s, numbers))
	pairs := beam.ParDo(s, sales, beam.Impulse(s))
	debug.Printf(s, "sums %v", stats.SumPerKey(s, pairs))
	debug.Printf(s, "means %v", stats.MeanPerKey(s, pairs))
	debug.Printf(s, "mins %v", stats.MinPerKey(s, pairs))
	debug.Printf(s, "maxes %v", stats.MaxPerKey(s, pairs))
	debug.Printf(s, "pairs %v", stats.CountElms(s, pairs))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
