package main

import (
	"context"
	"fmt"
	"strings"
	"unicode"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func report(_ []byte) {
	fmt.Printf("%q %q %q\n", strings.Split("a,,b,", ","), strings.Split("", ","), strings.Split("é🌊", ""))
	fmt.Printf("%q %q\n", strings.Fields(" a\t b\u00a0c\n"), strings.SplitN("a=b=c", "=", 2))
	fmt.Printf("%q\n", strings.FieldsFunc("it's 4 o'clock", func(r rune) bool { return !unicode.IsLetter(r) }))
	fmt.Println(strings.Cut("key: value", ": "))
	fmt.Println(strings.Index("é,x", ","), strings.LastIndex("go go", "go"), strings.Count("cheese", "e"), strings.Count("é", ""))
	fmt.Println(strings.Title("o'neil mc-do"), strings.ToUpper("straße"), strings.Trim("..a.b!", ".!"), strings.TrimLeft("0012", "0"))
	fmt.Println(strings.Replace("aaa", "a", "$&", 2), strings.NewReplacer("a", "b", "b", "a").Replace("abba"), strings.EqualFold("Go", "GO"))
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
