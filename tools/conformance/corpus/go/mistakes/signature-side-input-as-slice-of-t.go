package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func size(n int, all []beam.T) int { return len(all) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, size, beam.Create(s, 1), beam.SideInput{Input: beam.Create(s, 1, 2)}))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
