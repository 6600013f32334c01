package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/testing/passert"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	numbers := beam.Create(s, 2, 1, 2)
	passert.Equals(s, numbers, 1, 2, 2)
	passert.EqualsList(s, numbers, []int{2, 2, 1})
	passert.Count(s, numbers, "numbers", 3)
	passert.Sum(s, numbers, "numbers", 3, 5)
	passert.True(s, numbers, func(n int) bool { return n > 0 })
	left, both, right := passert.Diff(s, numbers, beam.Create(s, 2, 3))
	debug.Printf(s, "left %v", left)
	debug.Printf(s, "both %v", both)
	debug.Printf(s, "right %v", right)

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
