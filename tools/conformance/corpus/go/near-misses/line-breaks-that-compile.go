package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Pair[
	K comparable,
	V any,
] struct {
	Key   K // first
	Value V
}

type Shape interface {
	Area() float64
	fmt.Stringer
}

const (
	a = iota
	b
)

var (
	x, y = 1,
		2
)

func add(
	a int,
	b int,
) (
	sum int,
) {
	return a +
		b
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	text := strings.
		ToUpper(`one
two`)
	list := []int{1,
		2}
	grid := map[string][]int{
		"a": {
			1, // one
			/* two */
		},
	}
	switch n := add(x,
		y); n {
	case 1,
		3:
		fmt.Println("odd")
		fallthrough
	default:
	}
	var v any = 1
	switch v.(type) {
	case int,
		string:
	case nil:
	}
outer:
	for i := 0; i < 2; i++ {
		for range list {
			continue outer
		}
	}
	if len(list) > 0 &&
		b > a {
		fmt.Println(text, grid, Pair[int, int]{1, 2})
	} else if func() bool {
		return true
	}() {
	}
	debug.Print(s, beam.Create(s,
		1, 2))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
