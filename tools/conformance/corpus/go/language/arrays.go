package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Board struct{ Cells [2][2]int }

func bump(counts [3]int) [3]int {
	counts[0]++
	return counts
}

func report(_ []byte) {
	var counts [3]int
	other := counts
	other[1] = 5
	fmt.Println(counts, other, bump(other), other, counts == [3]int{}, len(counts))
	var board Board
	saved := board
	board.Cells[1][0] = 7
	fmt.Println(board, saved, board == saved)
	view := other[:]
	view[2] = 8
	for i, n := range other {
		other[2] = 100
		fmt.Println(i, n)
	}
	seen := map[[2]int]bool{{1, 2}: true}
	fmt.Println(seen[[2]int{1, 2}], seen[[2]int{2, 1}], [4]string{"a"})
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
