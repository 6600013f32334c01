package main

import (
	"context"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type mapFn struct{ Change func(string) string }

func (fn *mapFn) ProcessElement(word string) string { return fn.Change(word) }

func init() { register.DoFn1x1[string, string](&mapFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, &mapFn{Change: strings.ToUpper}, beam.Create(s, "kelp")))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
