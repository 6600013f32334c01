package main

import (
	"context"
	"fmt"
	"log"
	"strconv"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func parse(text string) (int, error) { return strconv.Atoi(text) }

func run(p *beam.Pipeline) error {
	if err := beamx.Run(context.Background(), p); err != nil {
		return fmt.Errorf("counting: %w", err)
	}
	return nil
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()
	debug.Print(s, beam.ParDo(s, parse, beam.Create(s, "x")))
	if err := run(p); err != nil {
		log.Fatal(err)
	}
}
