package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type addFn struct {
	Kept int
	lost int
}

func (fn *addFn) ProcessElement(n int) int { return n + fn.Kept + fn.lost }

func init() { register.DoFn1x1[int, int](&addFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, &addFn{Kept: 10, lost: 100}, beam.Create(s, 1)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
