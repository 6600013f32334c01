package main

import (
	"context"
	"reflect"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Stock map[string]int

func tally(word string) Stock { return Stock{word: 1} }

func init() { beam.RegisterType(reflect.TypeOf(Stock{})) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.Reshuffle(s, beam.ParDo(s, tally, beam.Create(s, "kelp"))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
