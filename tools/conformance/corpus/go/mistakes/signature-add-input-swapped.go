package main

import (
	"context"
	"reflect"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type lengthFn struct{}

func (*lengthFn) CreateAccumulator() int { return 0 }

func (*lengthFn) AddInput(word string, sum int) int { return sum + len(word) }

func (*lengthFn) MergeAccumulators(a, b int) int { return a + b }

func init() { beam.RegisterType(reflect.TypeOf(lengthFn{})) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.Combine(s, &lengthFn{}, beam.Create(s, "a")))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
