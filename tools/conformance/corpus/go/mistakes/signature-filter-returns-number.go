package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/filter"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func rest(n int) int { return n % 2 }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, filter.Include(s, beam.Create(s, 1), rest))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
