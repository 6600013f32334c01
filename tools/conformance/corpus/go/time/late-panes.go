package main

import (
	"context"
	"fmt"
	"time"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/window"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/window/trigger"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/typex"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/testing/teststream"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func show(pane beam.PaneInfo, _ int, next func(*float64) bool) {
	var value, sum float64
	for next(&value) {
		sum += value
	}
	fmt.Println(pane.Timing, pane.Timing == typex.PaneLate, pane.Index, sum)
}

func init() { register.Function3x0(show) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	script := teststream.NewConfig()
	script.AddElements(1000, 1.0, 2.0)
	script.AdvanceWatermark(11000)
	script.AddElements(2000, 4.0)
	script.AdvanceWatermark(12000)
	firing := trigger.AfterEndOfWindow().LateFiring(trigger.AfterCount(1))
	windowed := beam.WindowInto(s, window.NewFixedWindows(10*time.Second), teststream.Create(s, script),
		beam.Trigger(firing), beam.AllowedLateness(time.Minute), beam.PanesAccumulate())
	beam.ParDo0(s, show, beam.GroupByKey(s, beam.AddFixedKey(s, windowed)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
