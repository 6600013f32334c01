package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/stats"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Boat struct{ Name string }

func launch(name string) (Boat, int) { return Boat{name}, 1 }

func show(b Boat, n int) { fmt.Println(b.Name, n) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, show, stats.SumPerKey(s, beam.ParDo(s, launch, beam.Create(s, "Tern"))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
