package main

import (
	"context"
	"fmt"
	"strconv"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func attempt(name string, work func()) (err error) {
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("%s: %v", name, r)
		}
	}()
	work()
	return nil
}

func order() (trace string) {
	for i := 0; i < 3; i++ {
		defer func(n int) { trace += strconv.Itoa(n) }(i)
	}
	word := "early"
	defer fmt.Println("deferred", word)
	word = "late"
	return word
}

type Boat struct{ Name string }

func report(_ []byte) {
	zero := 0
	var boat *Boat
	var index map[string]int
	fmt.Println(order())
	fmt.Println(attempt("divide", func() { fmt.Println(1 / zero) }))
	fmt.Println(attempt("index", func() { fmt.Println([]int{1}[zero+3]) }))
	fmt.Println(attempt("pointer", func() { fmt.Println(boat.Name) }))
	fmt.Println(attempt("map", func() { index["a"] = 1 }))
	fmt.Println(attempt("assert", func() { fmt.Println(any("a").(int)) }))
	fmt.Println(attempt("own", func() { panic(Boat{"sunk"}) }))
	fmt.Println(attempt("none", func() {}))
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
