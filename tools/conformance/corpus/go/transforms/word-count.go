package main

import (
	"context"
	"flag"
	"fmt"
	"regexp"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/io/textio"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

var (
	wordPattern = regexp.MustCompile(`[a-zA-Z]+('[a-z])?`)
	input       = flag.String("input", "data/harbour.txt", "what to read")
	shortest    = flag.Int("shortest", 3, "the least length of a word")
	emptyLines  = beam.NewCounter("extract", "emptyLines")
)

type extractFn struct {
	Shortest int `json:"shortest"`
}

func (f *extractFn) ProcessElement(ctx context.Context, line string, emit func(string)) {
	if len(strings.TrimSpace(line)) == 0 {
		emptyLines.Inc(ctx, 1)
	}
	for _, word := range wordPattern.FindAllString(line, -1) {
		if len(word) >= f.Shortest {
			emit(strings.ToLower(word))
		}
	}
}

func format(word string, count int) string { return fmt.Sprintf("%s: %v", word, count) }

func CountWords(s beam.Scope, lines beam.PCollection) beam.PCollection {
	s = s.Scope("CountWords")
	return stats.Count(s, beam.ParDo(s, &extractFn{Shortest: *shortest}, lines))
}

func init() {
	register.DoFn3x0[context.Context, string, func(string)](&extractFn{})
	register.Function2x1(format)
	register.Emitter1[string]()
}

func main() {
	flag.Parse()
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	textio.Write(s, "counts.txt", beam.ParDo(s, format, CountWords(s, textio.Read(s, *input))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
