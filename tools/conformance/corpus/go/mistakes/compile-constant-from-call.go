package main

import (
	"context"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	const word = strings.ToUpper("a")
	debug.Print(s, beam.Create(s, word))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
