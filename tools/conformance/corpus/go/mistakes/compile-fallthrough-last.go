package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	switch {
	default:
		fallthrough
	}
	debug.Print(s, beam.Create(s, 1))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
