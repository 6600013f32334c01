package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

var summary = describe()
var total = base * 2
var base = Config{Size: 4}.Size
var trace []string

func describe() string { return fmt.Sprint("total ", total, Scale(2)) }

func init() { trace = append(trace, "first") }

type Config struct{ Size int }

type Scale int

func (s Scale) String() string { return strings.Repeat("*", int(s)) }

func init() { trace = append(trace, "second") }

func report(_ []byte) {
	type Config struct{ Name string }
	cases := []struct {
		name string
		size float64
	}{{"a", 1}, {name: "b"}}
	fmt.Println(summary, trace, Config{"local"}, cases)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
