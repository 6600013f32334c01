package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func parity(n int) (bool, int) { return n%2 == 0, n }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.GroupByKey(s, beam.ParDo(s, parity, beam.Create(s, 1, 2))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
