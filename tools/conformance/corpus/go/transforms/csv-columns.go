package main

import (
	"context"
	"strconv"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/io/textio"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/filter"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func fare(line string) float64 {
	fields := strings.Split(strings.TrimSpace(line), ",")
	if len(fields) > 2 {
		cost, _ := strconv.ParseFloat(fields[2], 64)
		return cost
	}
	return 0.0
}

func withKey(s beam.Scope, key string, input beam.PCollection) beam.PCollection {
	return beam.ParDo(s, &keyFn{Key: key}, input)
}

type keyFn struct{ Key string }

func (fn *keyFn) ProcessElement(n float64) (string, float64) { return fn.Key, n }

func init() { register.DoFn1x2[float64, string, float64](&keyFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	fares := beam.ParDo(s, fare, textio.Read(s, "data/fares.csv"))
	high := filter.Include(s, fares, func(fare float64) bool { return fare >= 15 })
	debug.Print(s, withKey(s, "high", stats.Sum(s, high)))
	debug.Print(s, withKey(s, "all", stats.Mean(s, fares)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
