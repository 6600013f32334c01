package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Boat struct{ Name string }

func init() { beam.RegisterType(Boat{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.Create(s, Boat{"Tern"}))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
