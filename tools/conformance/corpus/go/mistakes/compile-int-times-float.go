package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func withTax(price int) float64 {
	rate := 1.2
	return price * rate
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, withTax, beam.Create(s, 10)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
