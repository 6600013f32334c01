package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/state"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type numberFn struct {
	Seen  state.Value[int]
	Total state.Combining[int, int, int]
}

func (fn *numberFn) ProcessElement(sp state.Provider, key string, n int) (string, error) {
	seen, _, err := fn.Seen.Read(sp)
	if err != nil {
		return "", err
	}
	total, _, _ := fn.Total.Read(sp)
	fn.Total.Add(sp, n)
	return fmt.Sprint(key, " ", seen, total), fn.Seen.Write(sp, seen+1)
}

func add(a, b int) int { return a + b }

func withFive(word string) (string, int) { return word, 5 }

func init() {
	register.DoFn3x2[state.Provider, string, int, string, error](&numberFn{})
	register.Function2x1(add)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	fn := &numberFn{Seen: state.MakeValueState[int]("seen"), Total: state.MakeCombiningState[int, int, int]("total", add)}
	debug.Print(s, beam.ParDo(s, fn, beam.ParDo(s, withFive, beam.Create(s, "a", "b", "a", "a"))))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
