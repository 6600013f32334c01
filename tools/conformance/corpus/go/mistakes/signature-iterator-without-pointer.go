package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func total(key int, next func(int) bool) int { return key }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, total, beam.GroupByKey(s, beam.AddFixedKey(s, beam.Create(s, 1)))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
