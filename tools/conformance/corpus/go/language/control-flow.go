package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func grade(score int) string {
	switch {
	case score >= 90:
		return "A"
	case score >= 70, score == 1:
		return "B"
	default:
		return "C"
	}
}

func report(_ []byte) {
rows:
	for row := 0; ; row++ {
		for column := range 4 {
			switch {
			case column > row:
				continue rows
			case row == 3:
				break rows
			case column == 1:
				break
			default:
				fmt.Println(row, column)
			}
		}
	}
	for n := 0; n < 4; n++ {
		switch half := n / 2; n {
		default:
			fmt.Println("other", half)
		case 0:
			fmt.Println("zero")
			fallthrough
		case 1, 2:
			fmt.Println("small", n)
		}
	}
	n := 27
	for n > 10 {
		n /= 2
	}
	mode := "fast"
	if mode == "slow" {
		n = 0
	} else if size := len(mode); size > 3 {
		n += size
	}
	var index int
	for index = range []int{5, 6, 7} {
	}
	fmt.Println(n, index, grade(95), grade(1), grade(2))
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
