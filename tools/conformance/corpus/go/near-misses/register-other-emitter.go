package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func twice(n int, emit func(int)) { emit(n * 2) }

func init() {
	register.Function2x0(twice)
	register.Emitter1[string]()
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, twice, beam.Create(s, 1)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
