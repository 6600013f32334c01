package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func show(word string) { fmt.Println(word) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	shown := beam.ParDo0(s, show, beam.Create(s, "kelp"))
	debug.Print(s, shown)

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
