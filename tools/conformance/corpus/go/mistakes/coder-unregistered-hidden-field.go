package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Boat struct {
	Name string
	crew int
}

func launch(name string) Boat { return Boat{name, 4} }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, launch, beam.Create(s, "Tern")))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
