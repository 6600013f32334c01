package main

import (
	"context"
	"regexp"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type censorFn struct {
	Pattern  string
	hidden   string
	compiled *regexp.Regexp
}

func (fn *censorFn) Setup() { fn.compiled = regexp.MustCompile(fn.Pattern) }

func (fn *censorFn) ProcessElement(line string) (string, error) {
	return fn.compiled.ReplaceAllString(line, "#"+fn.hidden), nil
}

type bufferFn struct{ total int }

func (fn *bufferFn) StartBundle(_ func(int)) { fn.total = 0 }

func (fn *bufferFn) ProcessElement(n int, _ func(int)) { fn.total += n }

func (fn *bufferFn) FinishBundle(emit func(int)) { emit(fn.total) }

func init() {
	register.DoFn1x2[string, string, error](&censorFn{})
	register.DoFn2x0[int, func(int)](&bufferFn{})
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, &censorFn{Pattern: `\d+`, hidden: "lost"}, beam.Create(s, "berth 12", "gate 4")))
	debug.Print(s, stats.Sum(s, beam.ParDo(s, &bufferFn{}, beam.Create(s, 1, 2, 3, 4))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
