package main

import (
	"context"
	"fmt"
	"time"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/mtime"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/window"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func visits(_ []byte, emit func(beam.EventTime, string, int)) {
	for _, minute := range []time.Duration{0, 4, 8, 30} {
		emit(mtime.FromDuration(minute*time.Minute), "ann", 1)
	}
	emit(mtime.ZeroTimestamp.Add(6*time.Minute), "bo", 1)
}

func show(w beam.Window, name string, count int) { fmt.Println(w, name, count) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	sessions := beam.WindowInto(s, window.NewSessions(5*time.Minute), beam.ParDo(s, visits, beam.Impulse(s)))
	beam.ParDo0(s, show, stats.SumPerKey(s, sessions))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
