package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/log"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type logFn struct{ Prefix string }

func (fn *logFn) ProcessElement(ctx context.Context, element beam.T) beam.T {
	log.Infof(ctx, "%s%v", fn.Prefix, element)
	return element
}

func count(key beam.X, next func(*beam.Y) bool) (beam.X, int) {
	var value beam.Y
	n := 0
	for next(&value) {
		n++
	}
	return key, n
}

func half(element beam.T) float64 { return element.(float64) / 2 }

func init() { register.DoFn2x1[context.Context, beam.T, beam.T](&logFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	numbers := beam.ParDo(s, &logFn{Prefix: "saw "}, beam.Create(s, 4e21, 3.0))
	debug.Print(s, stats.Sum(s, beam.ParDo(s, half, numbers)))
	debug.Print(s, beam.ParDo(s, count, beam.GroupByKey(s, beam.SwapKV(s, beam.AddFixedKey(s, numbers)))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
