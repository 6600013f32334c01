package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func prices(_ []byte, emit func(string, float64)) {
	emit("cod", 4)
	emit("eel", 2.5)
}

func above(word string, mean float64, emit func(string)) {
	if float64(len(word)) > mean {
		emit(word)
	}
}

func scan(word string, all func(*string, *float64) bool) (string, float64) {
	var name string
	var price, total float64
	for all(&name, &price) {
		if name != word {
			total += price
		}
	}
	return word, total
}

func find(word string, byName func(string) func(*float64) bool) string {
	var price float64
	found := byName(word)(&price)
	return fmt.Sprint(word, " ", price, found)
}

func rank(word string, lengths []int) string { return fmt.Sprint(word, " of ", len(lengths)) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	words := beam.Create(s, "cod", "eel", "haddock")
	lengths := beam.ParDo(s, func(word string) int { return len(word) }, words)
	table := beam.SideInput{Input: beam.ParDo(s, prices, beam.Impulse(s))}
	debug.Print(s, beam.ParDo(s, above, words, beam.SideInput{Input: stats.Mean(s, lengths)}))
	debug.Print(s, beam.ParDo(s, scan, words, table))
	debug.Print(s, beam.ParDo(s, find, words, table))
	debug.Print(s, beam.ParDo(s, rank, words, beam.SideInput{Input: lengths}))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
