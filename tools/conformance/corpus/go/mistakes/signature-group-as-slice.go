package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func keyed(word string) (string, int) { return word, 1 }

func size(word string, ones []int) int { return len(ones) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	groups := beam.GroupByKey(s, beam.ParDo(s, keyed, beam.Create(s, "kelp")))
	debug.Print(s, beam.ParDo(s, size, groups))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
