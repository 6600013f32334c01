package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Celsius float64

func warm(n int) Celsius { return Celsius(n) }

func show(c Celsius) { fmt.Println(c) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, show, beam.Reshuffle(s, beam.ParDo(s, warm, beam.Create(s, 1))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
