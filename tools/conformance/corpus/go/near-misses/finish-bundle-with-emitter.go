package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type holdFn struct{ held []string }

func (fn *holdFn) ProcessElement(word string, emit func(string)) {
	fn.held = append(fn.held, word)
}

func (fn *holdFn) FinishBundle(emit func(string)) {
	for _, word := range fn.held {
		emit(word)
	}
	fn.held = nil
}

func init() { register.DoFn2x0[string, func(string)](&holdFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, &holdFn{}, beam.Create(s, "kelp", "dulse")))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
