package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/state"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type sumFn struct{ total state.Value[int] }

func (fn *sumFn) ProcessElement(sp state.Provider, key, n int) int { return n }

func init() { register.DoFn3x1[state.Provider, int, int, int](&sumFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, &sumFn{state.MakeValueState[int]("total")}, beam.AddFixedKey(s, beam.Create(s, 1))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
