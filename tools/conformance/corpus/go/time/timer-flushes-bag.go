package main

import (
	"context"
	"sort"
	"strings"
	"time"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/mtime"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/window"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/state"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/timers"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type flushFn struct {
	Held  state.Bag[string]
	Flush timers.EventTime
}

func (fn *flushFn) ProcessElement(w beam.Window, sp state.Provider, tp timers.Provider, key string, word string, _ func(string)) {
	fn.Held.Add(sp, word)
	fn.Flush.Set(tp, w.MaxTimestamp().ToTime())
}

func (fn *flushFn) OnTimer(sp state.Provider, tp timers.Provider, key string, timer timers.Context, emit func(string)) {
	if timer.Family == fn.Flush.Family {
		words, _, _ := fn.Held.Read(sp)
		sort.Strings(words)
		emit(key + ": " + strings.Join(words, " "))
		fn.Held.Clear(sp)
	}
}

func stamp(word string) (beam.EventTime, string, string) {
	return mtime.FromMilliseconds(int64(len(word)) * 1000), word[:1], word
}

func init() {
	register.DoFn6x0[beam.Window, state.Provider, timers.Provider, string, string, func(string)](&flushFn{})
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	words := beam.ParDo(s, stamp, beam.Create(s, "gull", "gnu", "gannet", "auk"))
	windowed := beam.WindowInto(s, window.NewFixedWindows(5*time.Second), words)
	debug.Print(s, beam.ParDo(s, &flushFn{Held: state.MakeBagState[string]("held"), Flush: timers.InEventTime("flush")}, windowed))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
