package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type countFn struct{ Count int }

func (fn *countFn) ProcessElement(word string) { fn.Count++ }

func init() { register.DoFn1x0[string](&countFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	fn := &countFn{}
	beam.ParDo0(s, fn, beam.Create(s, "kelp", "dulse"))
	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
	fmt.Println(fn.Count)
}
