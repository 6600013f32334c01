package main

import (
	"context"
	"strconv"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func parse(text string) (n int, err error) {
	if n, err := strconv.Atoi(text); err != nil {
		_ = n
		return
	}
	return
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, parse, beam.Create(s, "1")))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
