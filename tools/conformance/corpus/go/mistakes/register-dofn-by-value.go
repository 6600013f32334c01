package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type echoFn struct{}

func (echoFn) ProcessElement(n int) int { return n }

func init() { register.DoFn1x1[int, int](echoFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, echoFn{}, beam.Create(s, 1)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
