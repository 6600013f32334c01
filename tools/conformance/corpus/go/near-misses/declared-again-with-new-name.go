package main

import (
	"context"
	"strconv"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func add(line string) (int, error) {
	first, err := strconv.Atoi(line[:1])
	if err != nil {
		return 0, err
	}
	second, err := strconv.Atoi(line[1:])
	return first + second, err
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, add, beam.Create(s, "34")))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
