package main

import (
	"context"
	"fmt"
	"math"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Celsius float64

func report(_ []byte) {
	x, y := 0.1, 0.2
	fmt.Println(x+y, 0.1+0.2, 5.0, 1e6, 2e20, 1e21, 1e-5, 100000.0, 1/3.0, 1/3)
	var f float32 = 0.1
	fmt.Println(f, f*f, float64(f), f+0.2, float32(x+y), []float32{1.1, 2})
	zero := 0.0
	fmt.Println(1/zero, -1/zero, zero/zero, -zero, zero/zero == zero/zero)
	fmt.Printf("%.2f %6.1f|%-8.3f|%e %g %v %.0f %.0f\n", 5.0, 2.25, x, 123456.789, 1e7, Celsius(3e21), 0.5, 1.5)
	fmt.Println(math.Round(-2.5), math.Floor(-0.5), math.Pow(2, 10), math.Sqrt(2), math.Pi/2, math.MaxFloat64)
	fmt.Println(map[string]float64{"big": 25000000000000000000000, "one": 1}, struct{ V float64 }{1e21})
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
