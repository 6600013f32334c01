package main

import (
	"context"
	"fmt"
	"sort"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Names []string
type Tally map[string]int
type Operation func(int, int) int
type Count int

func (n Names) Len() int            { return len(n) }
func (n Names) Less(i, j int) bool  { return len(n[i]) < len(n[j]) }
func (n Names) Swap(i, j int)       { n[i], n[j] = n[j], n[i] }
func (n *Names) Add(name string)    { *n = append(*n, name) }
func (t Tally) String() string      { return fmt.Sprint(len(t), " kinds") }
func (o Operation) Twice(n int) int { return o(o(n, n), n) }
func (c *Count) Bump()              { *c++ }

type Metres struct{ Value int }
type Feet struct{ Value int }

func report(_ []byte) {
	names := Names{"puffin", "auk"}
	names.Add("tern")
	sort.Sort(names)
	fmt.Println(names)
	sort.Sort(sort.Reverse(names))
	var count Count
	count.Bump()
	add := Operation(func(a, b int) int { return a + b })
	fmt.Println(names, Tally{"a": 1}, add.Twice(2), count)
	fmt.Printf("%T %T %v\n", names, Feet(Metres{3}), []string(names))
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
