package main

import (
	"context"
	"reflect"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/filter"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/top"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Boat struct {
	Name string
	crew int
}

func launch(name string) Boat { return Boat{name, 4} }

func init() { beam.RegisterType(reflect.TypeOf(Boat{})) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	boats := beam.ParDo(s, launch, beam.Create(s, "Tern"))
	debug.Printf(s, "flattened %v", beam.Flatten(s, boats, beam.ParDo(s, launch, beam.Create(s, "Skua"))))
	debug.Printf(s, "reshuffled %v", beam.Reshuffle(s, beam.ParDo(s, launch, beam.Create(s, "Auk"))))
	debug.Printf(s, "distinct %v", filter.Distinct(s, beam.ParDo(s, launch, beam.Create(s, "Auk"))))
	debug.Printf(s, "counted %v", stats.Count(s, beam.ParDo(s, launch, beam.Create(s, "Auk"))))
	debug.Printf(s, "top %v", top.Largest(s, beam.ParDo(s, launch, beam.Create(s, "Auk")), 1, func(a, b Boat) bool { return a.crew < b.crew }))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
