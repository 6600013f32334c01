package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func show(value any) { fmt.Println(value) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, show, beam.Create(s, 1))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
