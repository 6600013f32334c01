package main

import (
	"context"
	"fmt"
	"sort"
	"time"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/window"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/window/trigger"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/testing/teststream"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func show(w beam.Window, _ int, next func(*string) bool) {
	var words []string
	var word string
	for next(&word) {
		words = append(words, word)
	}
	sort.Strings(words)
	if len(words) > 0 {
		fmt.Println(w, words)
	}
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	script := teststream.NewConfig()
	for i, word := range []string{"a", "b", "c", "d", "e"} {
		script.AddElements(int64(i+1)*1000, word)
		script.AdvanceWatermark(int64(i+1) * 1000)
	}
	windowed := beam.WindowInto(s, window.NewFixedWindows(time.Minute), teststream.Create(s, script),
		beam.Trigger(trigger.Repeat(trigger.AfterCount(2))), beam.PanesDiscard())
	beam.ParDo0(s, show, beam.GroupByKey(s, beam.AddFixedKey(s, windowed)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
