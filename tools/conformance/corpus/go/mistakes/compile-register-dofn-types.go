package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type sizeFn struct{}

func (fn *sizeFn) ProcessElement(word string) int { return len(word) }

func init() { register.DoFn1x1[string, string](&sizeFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, &sizeFn{}, beam.Create(s, "kelp")))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
