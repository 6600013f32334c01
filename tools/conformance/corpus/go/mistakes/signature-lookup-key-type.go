package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func look(n int, find func(string) func(*int) bool) int { return n }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, look, beam.Create(s, 1), beam.SideInput{Input: beam.AddFixedKey(s, beam.Create(s, 1))}))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
