package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/filter"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func odd(n int) bool {
	if n % 2 {
		return true
	}
	return false
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, filter.Include(s, beam.Create(s, 1), odd))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
