package main

import (
	"context"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func split(line string, emit func(string)) {
	words := strings.Fields(line)
	count := len(words)
	_ = count
	for _, word := range words {
		emit(word)
	}
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, split, beam.Create(s, "a b")))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
