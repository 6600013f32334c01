package main

import (
	"context"
	"reflect"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Boat struct {
	Name string
	crew int
}

func launch(name string) Boat { return Boat{name, 4} }

func crewOf(n int, boat Boat) int { return n + boat.crew }

func init() { beam.RegisterType(reflect.TypeOf(Boat{})) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	boat := beam.ParDo(s, launch, beam.Create(s, "Tern"))
	debug.Print(s, beam.ParDo(s, crewOf, beam.Create(s, 10), beam.SideInput{Input: boat}))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
