package main

import (
	"context"
	"fmt"
	"strconv"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

var depth = 1

func counter() func() int {
	count := 0
	return func() int {
		count++
		return count
	}
}

func pair() (int, float64) { return 1, 2e21 }

func report(_ []byte) {
	next := counter()
	next()
	fmt.Println(next(), counter()())
	var later []func() int
	for i := 0; i < 3; i++ {
		later = append(later, func() int { return i * 10 })
	}
	fmt.Println(later[0](), later[2]())
	depth := depth + 1
	{
		fmt.Println("outer", depth)
		depth := depth * 10
		if depth := depth + 1; depth > 5 {
			fmt.Println("inner", depth)
		}
	}
	var fib func(int) int
	fib = func(n int) int {
		if n < 2 {
			return n
		}
		return fib(n-1) + fib(n-2)
	}
	class, new, this, Map, at := 1, 2, 3, map[int]int{}, []int{4}
	fmt.Println(fib(15), depth, class, new, this, Map, at[0])
	fmt.Println(pair())
	a, err := strconv.Atoi("1")
	b, err := strconv.Atoi("x")
	fmt.Println(a, b, err)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
