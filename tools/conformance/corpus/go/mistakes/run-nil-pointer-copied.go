package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Boat struct{ Name string }

func find(name string) *Boat { return nil }

func describe(name string) string {
	boat := *find(name)
	return fmt.Sprint(boat)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, describe, beam.Create(s, "Tern")))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
