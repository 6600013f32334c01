package main

import (
	"context"
	"reflect"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Boat struct{ Name string }

type Port struct{ Name string }

type Pier struct{ Name string }

type aFn struct{}

func (*aFn) ProcessElement(ctx context.Context, v beam.T, emit func(beam.T)) error {
	emit(v)
	return nil
}

type bFn struct{}

func (bFn) ProcessElement(n int) int { return n }

type cFn struct{}

func (*cFn) ProcessElement(n int) int { return n }

type gFn[T any] struct{}

func (*gFn[T]) ProcessElement(n T) T { return n }

type meanFn struct{}

func (*meanFn) CreateAccumulator() []int { return nil }

func (*meanFn) AddInput(a []int, n int) []int { return append(a, n) }

func (*meanFn) MergeAccumulators(a, b []int) []int { return append(a, b...) }

func (*meanFn) ExtractOutput(a []int) int { return len(a) }

func same[T any](v T) T { return v }

func twice(n int) int { return 2 * n }

var half = func(n int) int { return n / 2 }

func init() {
	register.DoFn3x1[context.Context, beam.T, func(beam.T), error]((*aFn)(nil))
	beam.RegisterType(reflect.TypeOf((*bFn)(nil)).Elem())
	beam.RegisterDoFn(reflect.TypeOf((*cFn)(nil)))
	beam.RegisterType(reflect.TypeFor[Boat]())
	beam.RegisterType(reflect.TypeOf(new(Port)).Elem())
	beam.RegisterType(reflect.TypeOf(&Pier{}))
	register.DoFn1x1[int, int](new(gFn[int]))
	register.Combiner2[[]int, int](&meanFn{})
	register.Function1x1(same[int])
	register.Function1x1[int](twice)
	register.Function1x1[int, int](twice)
	register.Function1x1(half)
	register.Function1x1(strings.ToUpper)
	beam.RegisterFunction(twice)
	register.Emitter1[beam.T]()
	register.Emitter2[beam.EventTime, int]()
	register.Emitter3[beam.EventTime, string, []byte]()
	register.Iter1[int]()
	register.Iter2[string, int]()
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	numbers := beam.Seq(s, beam.Create(s, 4), &aFn{}, bFn{}, &cFn{}, &gFn[int]{}, twice, half)
	debug.Print(s, beam.Combine(s, &meanFn{}, numbers))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
