package main

import (
	"context"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/filter"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/top"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func shorter(a, b string) bool { return len(a) < len(b) }

func byInitial(word string) (string, string) { return word[:1], word }

func isOdd(n int) bool { return n%2 == 1 }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	words := beam.Create(s, "gull", "gannet", "guillemot", "auk", "avocets")
	debug.Print(s, top.Largest(s, words, 2, shorter))
	debug.Print(s, top.SmallestPerKey(s, beam.ParDo(s, byInitial, words), 2, shorter))
	debug.Print(s, beam.Explode(s, top.Smallest(s, words, 1, shorter)))
	numbers := beam.Create(s, -3, 3, 3, 4)
	debug.Printf(s, "odd %v", filter.Include(s, numbers, isOdd))
	debug.Printf(s, "rest %v", filter.Exclude(s, numbers, isOdd))
	debug.Printf(s, "distinct %v", filter.Distinct(s, beam.Reshuffle(s, numbers)))
	debug.Print(s, beam.Seq(s, beam.Create(s, " a "), strings.TrimSpace, strings.ToUpper))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
