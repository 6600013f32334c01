package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/state"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type tallyFn struct{ Total state.Value[int] }

func (fn *tallyFn) ProcessElement(sp state.Provider, n int) int {
	total, _, _ := fn.Total.Read(sp)
	fn.Total.Write(sp, total+n)
	return total + n
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	tally := &tallyFn{Total: state.MakeValueState[int]("total")}
	debug.Print(s, beam.ParDo(s, tally, beam.Create(s, 1)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
