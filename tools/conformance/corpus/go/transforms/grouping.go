package main

import (
	"context"
	"fmt"
	"reflect"
	"sort"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Berth struct {
	Quay   string
	Number int
}

type Boat struct {
	Name   string
	Metres int
}

func moorings(_ []byte, emit func(Berth, Boat)) {
	emit(Berth{"east", 1}, Boat{"Osprey", 9})
	emit(Berth{"east", 1}, Boat{"Dunlin", 12})
	emit(Berth{"east", 2}, Boat{"Petrel", 7})
}

func list(berth Berth, next func(*Boat) bool) string {
	var boats []Boat
	var boat Boat
	for next(&boat) {
		boat.Metres++
		boats = append(boats, boat)
	}
	sort.Slice(boats, func(i, j int) bool { return boats[i].Name < boats[j].Name })
	return fmt.Sprint(berth, boats)
}

func init() {
	beam.RegisterType(reflect.TypeOf(Berth{}))
	beam.RegisterType(reflect.TypeOf(Boat{}))
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	grouped := beam.GroupByKey(s, beam.ParDo(s, moorings, beam.Impulse(s)))
	debug.Print(s, beam.ParDo(s, list, grouped))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
