package main

import (
	"context"
	"fmt"
	"math"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func hash(text string) uint32 {
	var h uint32 = 2166136261
	for i := 0; i < len(text); i++ {
		h = (h ^ uint32(text[i])) * 16777619
	}
	return h
}

func report(_ []byte) {
	a, b := -7, 2
	fmt.Println(a/b, a%b, -a/b, a/-b, float64(a)/float64(b), float64(-4%b), float64(a*0))
	var small int8 = 127
	small++
	var tiny uint8 = 3
	tiny -= 5
	var wide int32 = math.MaxInt32
	fmt.Println(small, tiny, wide+1, wide*wide, -small, ^tiny, ^a)
	fmt.Println(1<<b, a>>1, a&0xff, a|8, a^3, a&^2, tiny<<4, wide<<b, 1<<40>>b)
	ratio := 2.99
	fmt.Println(int(ratio), int(-ratio), int64(a), uint8(a), int16(wide), hash("héron"))
	fmt.Println(0x1F, 0o17, 017, 0b101, 1_000_000, min(a, b, 0), max(ratio, 3))
	lowest := math.MaxInt64
	fmt.Println(lowest, math.MinInt64, lowest > a)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
