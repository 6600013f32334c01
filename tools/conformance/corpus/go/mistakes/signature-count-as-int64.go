package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func describe(word string, n int64) string { return fmt.Sprint(word, n) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, describe, stats.Count(s, beam.Create(s, "kelp"))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
