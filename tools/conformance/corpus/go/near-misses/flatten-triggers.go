package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/window"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/window/trigger"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	a := beam.WindowInto(s, window.NewGlobalWindows(), beam.Create(s, 1), beam.Trigger(trigger.Always()))
	debug.Print(s, beam.Flatten(s, a, beam.Create(s, 2)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
