package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func sortOut(word string, short, long func(string), sized func(int, string)) {
	if len(word) < 4 {
		short(word)
	} else {
		long(word)
	}
	sized(len(word), word)
}

func measure(word string, marked func(string)) int {
	if strings.HasPrefix(word, "s") {
		marked(word)
	}
	return len(word)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	words := beam.Create(s, "sea", "shore", "ebb")
	short, long, _ := beam.ParDo3(s, sortOut, words)
	lengths, marked := beam.ParDo2(s, measure, words)
	debug.Printf(s, "either %v", beam.Flatten(s, short, long, marked))
	debug.Printf(s, "length %v", lengths)
	debug.Printf(s, "sized %v", beam.ParDoN(s, sortOut, words)[2])
	for i, part := range beam.Partition(s, 3, func(word string) int { return len(word) % 3 }, words) {
		debug.Printf(s, fmt.Sprintf("part %d: %%v", i), part)
	}

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
