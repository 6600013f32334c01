package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type greeter struct{ Word string }

func (g greeter) greet(name string) string { return g.Word + name }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, greeter{"Hi "}.greet, beam.Create(s, "Ada")))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
