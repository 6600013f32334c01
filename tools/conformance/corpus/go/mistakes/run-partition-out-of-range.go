package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func decade(n int) int { return n / 10 }

func init() { register.Function1x1(decade) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.Partition(s, 2, decade, beam.Create(s, 1, 25))[0])

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
