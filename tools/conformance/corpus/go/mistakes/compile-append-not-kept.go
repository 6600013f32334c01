package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func wrap(n int) []int {
	var found []int
	append(found, n)
	return found
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, wrap, beam.Create(s, 1)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
