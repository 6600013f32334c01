package main

import (
	"context"
	"fmt"
	"time"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Weekday int

const (
	Sunday Weekday = iota
	Monday
	_
	Wednesday
)

func (d Weekday) String() string {
	return [...]string{"Sun", "Mon", "Tue", "Wed"}[d]
}

const (
	KB = 1 << (10 * (iota + 1))
	MB
)

const total = part * 3
const part = 7 / 2
const huge = 1 << 100
const greeting = "a" + "hoy"

func report(_ []byte) {
	fmt.Println(Sunday, Wednesday, Monday+1, []Weekday{Monday}, int(Wednesday), map[Weekday]int{Monday: 1})
	fmt.Printf("%d %v %s %T %q\n", Monday, Monday, Monday, Monday, Monday)
	fmt.Println(KB, MB, total, huge>>98, 7/2.0, len(greeting), greeting == "hello")
	const limit = 10
	var f float64 = limit / 4
	fmt.Println(f, float64(limit)/4, 'a'+1, string('a'+1), time.Duration(limit)*time.Millisecond)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
