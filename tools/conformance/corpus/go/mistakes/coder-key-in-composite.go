package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func count(s beam.Scope, col beam.PCollection) beam.PCollection {
	return stats.Count(s.Scope("c"), col)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, count(s, beam.Create(s, 1.5)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
