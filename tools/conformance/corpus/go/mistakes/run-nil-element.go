package main

import (
	"context"
	"reflect"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Boat struct{ Name string }

func find(name string) *Boat { return nil }

func init() { beam.RegisterType(reflect.TypeOf(Boat{})) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.Reshuffle(s, beam.ParDo(s, find, beam.Create(s, "Tern"))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
