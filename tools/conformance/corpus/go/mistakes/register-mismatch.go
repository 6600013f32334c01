package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func letters(word string, emit func(string)) {
	for _, r := range word {
		emit(string(r))
	}
}

func show(letter string) { fmt.Println(letter) }

func init() {
	register.Function1x1(letters) // It takes two and returns none.
	register.Function1x0(show)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()
	beam.ParDo0(s, show, beam.ParDo(s, letters, beam.Create(s, "ox")))
	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
