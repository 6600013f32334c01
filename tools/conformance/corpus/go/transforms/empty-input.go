package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/testing/passert"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/filter"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/top"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func never(int) bool     { return false }
func less(a, b int) bool { return a < b }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	none := filter.Include(s, beam.Create(s, 1), never)
	debug.Printf(s, "sum %v", stats.Sum(s, none))
	debug.Printf(s, "mean %v", stats.Mean(s, none))
	debug.Printf(s, "max %v", stats.Max(s, none))
	debug.Printf(s, "elements %v", stats.CountElms(s, none))
	debug.Printf(s, "top %v", top.Largest(s, none, 2, less))
	passert.Empty(s, none)

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
