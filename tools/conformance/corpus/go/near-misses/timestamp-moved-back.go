package main

import (
	"context"
	"time"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/mtime"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func stamp(n int) (beam.EventTime, int) { return mtime.FromMilliseconds(5000), n }

func back(t beam.EventTime, n int) (beam.EventTime, int) { return t.Subtract(time.Second), n }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, back, beam.ParDo(s, stamp, beam.Create(s, 1))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
