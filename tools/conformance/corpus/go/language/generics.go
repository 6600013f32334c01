package main

import (
	"context"
	"fmt"
	"strconv"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Number interface{ ~int | ~float64 }

func Mean[T Number](values []T) T {
	var total T
	for _, v := range values {
		total += v
	}
	return total / T(len(values))
}

func Apply[A, B any](items []A, change func(A) B) []B {
	var changed []B
	for _, item := range items {
		changed = append(changed, change(item))
	}
	return changed
}

type Stack[T any] struct{ items []T }

func (s *Stack[T]) Push(item T) { s.items = append(s.items, item) }

func (s *Stack[T]) Pop() (T, bool) {
	var none T
	if len(s.items) == 0 {
		return none, false
	}
	last := s.items[len(s.items)-1]
	s.items = s.items[:len(s.items)-1]
	return last, true
}

func Size[T any](s *Stack[T]) int { return len(s.items) }

func report(_ []byte) {
	fmt.Println(Mean([]int{1, 2}), Mean([]float64{1, 2}), Mean[int]([]int{9}), Apply([]int{1, 2}, strconv.Itoa))
	words := &Stack[string]{}
	words.Push("a")
	words.Push("b")
	fmt.Println(words.Pop())
	words.Push("c")
	var numbers Stack[float64]
	fmt.Println(numbers.Pop())
	fmt.Println(*words, Size(words), Size(&numbers))
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
