package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type countFn struct {
	Seen  map[string]int
	Inner struct{ Kept, lost int }
}

func (fn *countFn) ProcessElement(word string) string {
	fn.Seen[word]++
	return fmt.Sprint(fn.Seen, fn.Inner)
}

func init() { register.DoFn1x1[string, string](&countFn{}) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	fn := &countFn{Seen: map[string]int{}}
	fn.Inner.Kept, fn.Inner.lost = 1, 2
	debug.Print(s, beam.ParDo(s, fn, beam.Create(s, "kelp")))
	fn.Seen["late"] = 7
	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
	fmt.Println(fn.Seen)
}
