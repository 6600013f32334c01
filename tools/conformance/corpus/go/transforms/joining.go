package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Entry struct {
	Country, Fruit string
	Weight         int
}

func (e *Entry) String() string { return fmt.Sprintf("%s/%s/%d", e.Country, e.Fruit, e.Weight) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	weights := beam.ParDo(s, func(_ []byte, emit func(string, int)) {
		emit("peru", 10)
		emit("fiji", 3)
	}, beam.Impulse(s))
	fruits := beam.ParDo(s, func(_ []byte, emit func(string, string)) {
		emit("peru", "lime")
		emit("oman", "date")
	}, beam.Impulse(s))
	joined := beam.ParDo(s, func(key string, weight func(*int) bool, fruit func(*string) bool, emit func(string)) {
		entry := &Entry{Country: key}
		weight(&entry.Weight)
		fruit(&entry.Fruit)
		emit(entry.String())
	}, beam.CoGroupByKey(s, weights, fruits))
	debug.Print(s, joined)

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
