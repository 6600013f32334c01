package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/io/textio"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	textio.Write(s, "out.txt", beam.Create(s, 1))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
