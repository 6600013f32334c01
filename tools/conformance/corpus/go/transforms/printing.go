package main

import (
	"context"
	"reflect"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Catch struct {
	Fish  string
	Kilos float64
}

func init() { beam.RegisterType(reflect.TypeOf((*Catch)(nil)).Elem()) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.Create(s, 1.0, 2e21, 3000000.0))
	debug.Printf(s, "%.1f kg", beam.Create(s, 2.0, 2.25))
	debug.Print(s, beam.Create(s, int64(4), int64(5)))
	debug.Print(s, beam.CreateList(s, []Catch{{"cod", 2e21}}))
	debug.Print(s, beam.Create(s, []string{"a", "b"}))
	debug.Print(s, beam.CreateList(s, []float32{0.1}))
	debug.Print(s, beam.CreateList(s, []int{}))
	keyed := beam.AddFixedKey(s, beam.Create(s, true))
	debug.Printf(s, "pair %v %v", keyed)
	debug.Print(s, beam.GroupByKey(s, keyed))
	debug.Print(s, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
