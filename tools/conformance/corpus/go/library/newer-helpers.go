package main

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"sort"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Boat struct {
	Name string
	Crew []string
	Log  map[string]int
}

func report(_ []byte) {
	counts := map[string]int{"tern": 2, "auk": 2, "gull": 5}
	names := slices.Sorted(maps.Keys(counts))
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(counts[b], counts[a]) })
	fmt.Println(names, slices.Compact(slices.Sorted(maps.Values(counts))), len(slices.Collect(maps.Keys(counts))))
	fmt.Println(strings.CutPrefix("#tide", "#"))
	fmt.Println(strings.CutSuffix("tide", "!"))
	fmt.Println(strings.IndexByte("é=1", '='), strings.ContainsFunc("a1", unicode.IsDigit), strconv.FormatUint(9, 2))
	fmt.Println(sort.SearchInts([]int{1, 3}, 2), sort.SearchStrings([]string{"a", "b"}, "c"))
	var flags uint8
	for bit := range 10 {
		flags |= 1 << bit
	}
	fmt.Printf("%d %#U\n", flags, 'é')
	text, _ := json.MarshalIndent(Boat{"a,{b}", []string{"x", "y"}, map[string]int{}}, ">", "--")
	fmt.Println(string(text))
	fmt.Println(time.Date(0, 0, 0, 12, 15, 30, 918273645, time.UTC).Round(time.Second).Format(time.TimeOnly))
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
