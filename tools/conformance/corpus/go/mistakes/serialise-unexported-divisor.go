package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type shareFn struct{ heads int }

func (fn *shareFn) ProcessElement(bill int) int { return bill / fn.heads }

func init() { register.DoFn1x1[int, int](&shareFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, &shareFn{heads: 4}, beam.Create(s, 12)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
