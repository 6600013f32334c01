package main

import (
	"context"
	"reflect"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Parcel struct {
	Label string
	Grams int
}

func wrap(parcel Parcel, emit func(Parcel)) {
	for i := 0; i < 2; i++ {
		parcel.Grams += 10
		emit(parcel)
	}
}

func toPointer(parcel Parcel) *Parcel { return &parcel }

func init() { beam.RegisterType(reflect.TypeOf(Parcel{})) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	parcels := beam.Create(s, Parcel{"a", 1}, Parcel{"b", 2})
	debug.Printf(s, "wrapped %v", beam.ParDo(s, wrap, parcels))
	debug.Printf(s, "plain %+v", parcels)
	debug.Printf(s, "pointer %v", beam.ParDo(s, toPointer, parcels))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
