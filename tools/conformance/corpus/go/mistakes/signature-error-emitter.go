package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func parse(text string, emit func(int), fail func(error)) {}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	good, _ := beam.ParDo2(s, parse, beam.Create(s, "1"))
	debug.Print(s, good)

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
