package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Point struct{ X, Y int }

type Line struct {
	From, To Point
	Tags     []string
}

func (p Point) moved(dx int) Point {
	p.X += dx
	return p
}

func (p *Point) move(dx int) { p.X += dx }

func flatten(l Line) { l.To.Y = 0 }

func report(_ []byte) {
	a := Point{1, 2}
	b := a
	b.X = 9
	line := Line{From: a, To: b, Tags: []string{"x"}}
	other := line
	other.From.move(5)
	other.Tags[0] = "shared"
	flatten(line)
	fmt.Println(a, b, a.moved(3), a, line, other)
	points := []Point{a, b}
	for _, each := range points {
		each.Y = 100
	}
	points[0].move(1)
	first := points[0]
	points[0].Y = -1
	points[0], points[1] = points[1], points[0]
	copied := append([]Point{}, points...)
	copied[0].X = 77
	byName := map[string]Point{"a": a}
	held, ok := byName["a"]
	held.X = 50
	fmt.Println(points, copied, first, byName, held, ok, a == Point{1, 2}, a != b)
	fmt.Printf("%+v %v %#v %T\n", line, &a, a, &a)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
