package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func add(n, other int) int { return n + other }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, add, beam.Create(s, 1), beam.SideInput{Input: beam.CreateList(s, []int{})}))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
