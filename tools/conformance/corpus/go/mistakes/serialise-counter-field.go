package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type countFn struct{ Seen beam.Counter }

func (fn *countFn) ProcessElement(ctx context.Context, word string) string {
	fn.Seen.Inc(ctx, 1)
	return word
}

func init() { register.DoFn2x1[context.Context, string, string](&countFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, &countFn{beam.NewCounter("a", "b")}, beam.Create(s, "kelp")))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
