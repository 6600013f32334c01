package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Cell struct{ Row, Column int }

var calls int

func next() string {
	calls++
	return "k"
}

func report(_ []byte) {
	counts := map[string]int{}
	for _, word := range strings.Fields("b a b __proto__ constructor") {
		counts[word]++
	}
	counts[next()] += 2
	delete(counts, "a")
	n, ok := counts["a"]
	fmt.Println(counts, len(counts), n, ok, calls)
	var empty map[string][]int
	fmt.Println(empty == nil, empty["x"], len(empty), empty)
	groups := make(map[int][]string)
	groups[2] = append(groups[2], "to")
	groups[2] = append(groups[2], "be")
	groups[10] = nil
	nested := map[string]map[string]bool{"a": {}}
	nested["a"]["b"] = true
	fmt.Println(groups, nested, nested["z"]["b"])
	grid := map[Cell]float64{{1, 2}: 0.5}
	grid[Cell{1, 2}] *= 4
	grid[Cell{0, 0}] = 1
	delete(grid, Cell{5, 5})
	set := map[string]struct{}{"x": {}}
	set["y"] = struct{}{}
	mixed := map[any]string{1: "int", 1.0: "float", "1": "text", int64(1): "int64"}
	fmt.Println(grid, set, len(mixed), mixed[1.0])
	for key := range counts {
		delete(counts, key)
	}
	fmt.Println(counts)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
