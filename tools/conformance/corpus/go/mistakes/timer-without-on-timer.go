package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/timers"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type remindFn struct{ Later timers.EventTime }

func (fn *remindFn) ProcessElement(tp timers.Provider, key, n int) int { return n }

func init() { register.DoFn3x1[timers.Provider, int, int, int](&remindFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, &remindFn{timers.InEventTime("later")}, beam.AddFixedKey(s, beam.Create(s, 1))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
