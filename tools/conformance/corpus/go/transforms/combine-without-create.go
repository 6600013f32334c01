package main

import (
	"context"
	"reflect"
	"sort"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Span struct{ Letters, Words int }

type spanFn struct{}

func (spanFn) AddInput(span Span, word string) Span {
	return Span{span.Letters + len(word), span.Words + 1}
}

func (spanFn) MergeAccumulators(a, b Span) Span {
	return Span{a.Letters + b.Letters, a.Words + b.Words}
}

type Seen struct{ Words []string }

type listFn struct{}

func (*listFn) CreateAccumulator() *Seen { return &Seen{} }

func (*listFn) AddInput(seen *Seen, word string) *Seen {
	seen.Words = append(seen.Words, word)
	return seen
}

func (*listFn) MergeAccumulators(a, b *Seen) *Seen {
	a.Words = append(a.Words, b.Words...)
	return a
}

func (*listFn) ExtractOutput(seen *Seen) string {
	sort.Strings(seen.Words)
	return strings.Join(seen.Words, "+")
}

func init() {
	beam.RegisterType(reflect.TypeOf(spanFn{}))
	beam.RegisterType(reflect.TypeOf(Span{}))
	register.Combiner3[*Seen, string, string](&listFn{})
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	words := beam.Create(s, "tide", "and", "time")
	debug.Print(s, beam.Combine(s, &spanFn{}, words))
	debug.Print(s, beam.Combine(s, &listFn{}, words))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
