package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func keyed(depth float64) (float64, int) { return depth, 1 }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, stats.SumPerKey(s, beam.ParDo(s, keyed, beam.Create(s, 1.5, 1.5))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
