package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type totalFn struct{}

func (fn *totalFn) CreateAccumulator() int { return 0 }

func (fn *totalFn) AddInput(total, n int) int { return total + n }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.Combine(s, &totalFn{}, beam.Create(s, 1, 2)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
