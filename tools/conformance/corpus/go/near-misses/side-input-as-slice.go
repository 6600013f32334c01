package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func among(n int, others []int) string { return fmt.Sprint(n, " of ", len(others)) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	others := beam.SideInput{Input: beam.Create(s, 1, 2)}
	debug.Print(s, beam.ParDo(s, among, beam.Create(s, 3), others))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
