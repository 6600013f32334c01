package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Shape interface {
	Area() float64
}

type Square struct{ Side float64 }
type Circle struct{ Radius float64 }
type Plot float64

func (s Square) Area() float64  { return s.Side * s.Side }
func (c *Circle) Area() float64 { return 3 * c.Radius * c.Radius }
func (p Plot) Area() float64    { return float64(p) }

func kind(value interface{}) string {
	switch v := value.(type) {
	case nil:
		return "nil"
	case int, int64:
		return fmt.Sprint("integer ", v)
	case float64:
		return fmt.Sprint("float ", v/2)
	case []string:
		return fmt.Sprint("strings ", len(v))
	case Square:
		return fmt.Sprint("square ", v.Side)
	case Shape:
		return fmt.Sprint("shape ", v.Area())
	case error:
		return "error " + v.Error()
	}
	return fmt.Sprintf("%T", value)
}

func report(_ []byte) {
	circle := &Circle{1}
	shapes := []Shape{Square{2}, circle, Plot(7)}
	circle.Radius = 2
	for _, shape := range shapes {
		fmt.Println(shape.Area(), shape, kind(shape))
	}
	for _, value := range []any{nil, 1, int64(2), 3.0, []string{}, errors.New("no"), 'x', true, map[string]int{}} {
		fmt.Println(kind(value))
	}
	var held any = 5.0
	_, isInt := held.(int)
	fmt.Println(isInt, held.(float64)+1, held == 5, held == 5.0, shapes[0] == Square{2}, shapes[1] == Shape(&Circle{2}))
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
