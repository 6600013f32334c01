package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func above(n, floor int) bool { return n > floor }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	floors := beam.SideInput{Input: beam.Create(s, 1, 2)}
	debug.Print(s, beam.ParDo(s, above, beam.Create(s, 3), floors))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
