package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Reading struct {
	Place string
	Depth float64
	Flags []bool
	note  *string
}

func report(_ []byte) {
	r := Reading{Place: "bar", Depth: 3}
	fmt.Printf("%v|%+v|%#v\n", r, r, []int{1})
	fmt.Printf("%5d|%-5d|%05d|%+d|%x|%b|%o|%c|%q\n", 42, 42, -42, 42, 255, 5, 8, 65, 'a')
	fmt.Printf("%d %s %d %f %t %v\n", "a", 1, 2.0, 3, "no", nil)
	fmt.Printf("%s %s %d%%\n", int64(4), []string{"a", "b"}, 50)
	fmt.Printf("%d %d\n", 1)
	fmt.Println(fmt.Sprintf("%d", 1, "extra"), fmt.Sprintf("%[2]v %[1]v", "a", "b"), fmt.Sprintf("%*d", 4, 7))
	fmt.Println(fmt.Sprint("a", 1, 2, "b", "c", 3.0), fmt.Sprint(), []byte("hi"), []any{1.0, "a", nil})
	fmt.Printf("%s %q %6.2f %03d\n", []byte("hi"), []string{"a"}, []float64{1, 2}, []int{1, 2})
	var text strings.Builder
	fmt.Fprintf(&text, "%d-", 1)
	text.WriteByte('x')
	text.WriteRune('é')
	fmt.Println(text.String(), text.Len())
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
