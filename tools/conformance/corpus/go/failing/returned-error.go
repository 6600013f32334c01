package main

import (
	"context"
	"strconv"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Discard(s, beam.ParDo(s, strconv.Atoi, beam.Create(s, "twelve")))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
