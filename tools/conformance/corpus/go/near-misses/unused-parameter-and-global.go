package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

var spare = 3

const limit = 10

func unused() {}

func one(word string) int { return 1 }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, one, beam.Create(s, "kelp")))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
