package main

import (
	"context"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func split(line string, emit func(string)) {
	for i, word := range strings.Fields(line) {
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
