package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/testing/passert"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	passert.Equals(s, beam.Create(s, 1), "1")

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
