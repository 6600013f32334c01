package main

import (
	"context"
	"fmt"
	"sync"
	"time"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type limits struct{ Low int }

type Rule struct{ Name string }

type Level int

type allFn struct {
	limits
	Rules  []Rule
	ByName map[string]*Rule
	Next   *Rule
	Size   *int
	Wait   time.Duration
	At     time.Time
	Level  Level
	Pair   [2]int
	mu     sync.Mutex
	seen   beam.Counter
}

func (fn *allFn) Setup() { fn.seen = beam.NewCounter("a", "b") }

func (fn *allFn) ProcessElement(ctx context.Context, n int) string {
	fn.mu.Lock()
	defer fn.mu.Unlock()
	fn.seen.Inc(ctx, 1)
	return fmt.Sprint(fn.Low, fn.Rules, fn.ByName["a"].Name, fn.Next == nil, *fn.Size, fn.Wait, fn.At.Year(), fn.Level, fn.Pair)
}

func init() { register.DoFn2x1[context.Context, int, string](&allFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	size := 3
	fn := &allFn{limits: limits{1}, Rules: []Rule{{"r"}}, ByName: map[string]*Rule{"a": {"b"}}, Size: &size, Wait: time.Second, At: time.Unix(0, 0).UTC(), Level: 2}
	debug.Print(s, beam.ParDo(s, fn, beam.Create(s, 1)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
