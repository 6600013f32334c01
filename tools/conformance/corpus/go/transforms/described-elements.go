package main

import (
	"context"
	"fmt"
	"reflect"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Buoy struct {
	Name  string
	Depth float64
}

func (b Buoy) String() string { return b.Name + " buoy" }

type Level int

func (l Level) String() string { return [...]string{"low", "high"}[l] }

func level(b Buoy) (Level, Buoy) {
	if b.Depth > 5 {
		return 1, b
	}
	return 0, b
}

func show(element beam.T) { fmt.Println("shown", element) }

func init() {
	beam.RegisterType(reflect.TypeOf(Buoy{}))
	beam.RegisterType(reflect.TypeOf(Level(0)))
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	buoys := beam.Create(s, Buoy{"red", 2}, Buoy{"green", 9})
	debug.Print(s, buoys)
	debug.Print(s, beam.ParDo(s, level, buoys))
	beam.ParDo0(s, show, stats.Sum(s, beam.ParDo(s, func(b Buoy) float64 { return b.Depth * 1e21 }, buoys)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
