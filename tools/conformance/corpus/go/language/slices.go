package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func fill(items []int) {
	for i := range items {
		items[i] = i * i
	}
	items = append(items, 99)
}

func sum(numbers ...int) (total int) {
	for _, n := range numbers {
		total += n
	}
	return
}

func report(_ []byte) {
	items := make([]int, 5)
	fill(items)
	middle := items[1:3]
	middle[0] = -1
	middle = append(middle, -2)
	fmt.Println(items, middle, len(middle), items[:0], items[4:], sum(), sum(1, 2), sum(items...))
	var grown []string
	grown = append(grown, "a")
	before := grown
	grown = append(grown, "b", "c")
	fmt.Println(before, grown)
	var none []int
	fmt.Println(none == nil, []int{} == nil, make([]int, 0) == nil, len(none), none)
	items = append(items[:1], items[2:]...)
	target := make([]int, 2)
	fmt.Println(items, copy(target, items), target)
	var rows [][]int
	var row []int
	for n := range 3 {
		row = append(row, n)
		rows = append(rows, row)
	}
	fmt.Println(rows)
	queue := []int{1}
	for _, n := range queue {
		queue = append(queue, n+1)
	}
	fmt.Println(queue, []string{2: "c", 0: "a"})
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
