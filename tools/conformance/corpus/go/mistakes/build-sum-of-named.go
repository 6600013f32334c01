package main

import (
	"context"
	"reflect"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Pence int

func init() { beam.RegisterType(reflect.TypeOf(Pence(0))) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, stats.Sum(s, beam.Create(s, Pence(1))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
