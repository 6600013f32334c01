package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

const rate = 2

func scale(price float64) float64 { return price * rate }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, scale, beam.Create(s, 1.25)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
