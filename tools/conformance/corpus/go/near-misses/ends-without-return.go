package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func sign(n int) string {
	switch {
	case n < 0:
		return "negative"
	default:
		return firstEven(n)
	}
}

func firstEven(n int) string {
	for {
		if n%2 == 0 {
			return fmt.Sprint(n)
		}
		n++
	}
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, sign, beam.Create(s, -1, 3)))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
