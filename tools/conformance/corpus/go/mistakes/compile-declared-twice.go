package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/filter"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	words := beam.Create(s, "kelp")
	words := filter.Distinct(s, words)
	debug.Print(s, words)

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
