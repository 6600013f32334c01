package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func describe(word string) string { return word }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	counts := stats.Count(s, beam.Create(s, "kelp"))
	debug.Print(s, beam.ParDo(s, describe, counts))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
