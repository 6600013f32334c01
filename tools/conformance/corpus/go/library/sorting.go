package main

import (
	"context"
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Crew struct {
	Name string
	Age  int
}

func report(_ []byte) {
	numbers := []int{10, 9, 100, -1}
	sort.Ints(numbers)
	words := []string{"b", "B", "é", "10", "9"}
	sort.Strings(words)
	fmt.Println(numbers, words)
	sort.Sort(sort.Reverse(sort.IntSlice(numbers)))
	crew := []Crew{{"Ann", 40}, {"Bo", 30}, {"Cy", 40}, {"Di", 20}}
	sort.SliceStable(crew, func(i, j int) bool { return crew[i].Age > crew[j].Age })
	fmt.Println(numbers, crew)
	slices.SortFunc(crew, func(a, b Crew) int { return strings.Compare(b.Name, a.Name) })
	fmt.Println(crew, slices.Contains(crew, Crew{"Bo", 30}), slices.Index(words, "b"), slices.Max(numbers))
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
