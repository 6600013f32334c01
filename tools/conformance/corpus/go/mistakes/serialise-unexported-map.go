package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type firstFn struct{ seen map[string]bool }

func (fn *firstFn) ProcessElement(word string, emit func(string)) {
	if !fn.seen[word] {
		fn.seen[word] = true
		emit(word)
	}
}

func init() { register.DoFn2x0[string, func(string)](&firstFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, &firstFn{seen: map[string]bool{}}, beam.Create(s, "kelp")))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
