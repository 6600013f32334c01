package main

import (
	"context"
	"fmt"
	"time"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/window"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/testing/teststream"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func show(w beam.Window, sum int64) { fmt.Println(w, sum) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	script := teststream.NewConfig()
	script.AddElements(1000, int64(1), int64(2))
	script.AdvanceWatermark(11000)
	script.AddElements(12000, int64(4))
	script.AdvanceWatermarkToInfinity()
	windowed := beam.WindowInto(s, window.NewFixedWindows(10*time.Second), teststream.Create(s, script))
	beam.ParDo0(s, show, stats.Sum(s, windowed))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
