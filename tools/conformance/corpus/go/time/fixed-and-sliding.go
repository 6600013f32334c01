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
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func stamp(second int) (beam.EventTime, int) {
	return mtime.FromMilliseconds(int64(second) * 1000), second
}

func show(w beam.Window, at beam.EventTime, sum int) string {
	span := w.(window.IntervalWindow)
	return fmt.Sprint(w, " ", span.End-span.Start, " ", at, " ", sum)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	timed := beam.ParDo(s, stamp, beam.Create(s, 1, 9, 10, 25))
	fixed := beam.WindowInto(s, window.NewFixedWindows(10*time.Second), timed)
	debug.Printf(s, "fixed %v", beam.ParDo(s, show, stats.Sum(s, fixed)))
	sliding := beam.WindowInto(s, window.NewSlidingWindows(10*time.Second, 20*time.Second), timed)
	debug.Printf(s, "sliding %v", beam.ParDo(s, show, stats.Sum(s, sliding)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
