package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func show(word string) { fmt.Println(word) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo(s, show, beam.Create(s, "kelp"))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
