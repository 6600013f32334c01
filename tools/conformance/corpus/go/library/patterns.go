package main

import (
	"context"
	"fmt"
	"regexp"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

var wordPattern = regexp.MustCompile(`[a-zA-Z]+('[a-z])?`)

func report(_ []byte) {
	fmt.Printf("%q\n", wordPattern.FindAllString("It's the king's 2nd", -1))
	date := regexp.MustCompile(`(?P<year>\d{4})-(\d\d)(x)?`)
	fmt.Printf("%q %v\n", date.FindStringSubmatch("in 2024-05"), date.FindStringSubmatch("none") == nil)
	fmt.Println(date.ReplaceAllString("2024-05", "$2/${year} $1x"), date.FindStringIndex("é 2024-05"))
	fmt.Printf("%q %q\n", regexp.MustCompile(`[^\p{L}]+`).Split("¿qué tal?", -1), regexp.MustCompile(`a*`).FindAllString("baac", -1))
	fmt.Println(regexp.MatchString(`(?i)^[[:alpha:]]+$`, "Gull"))
	_, err := regexp.Compile(`a(?=b)`)
	fmt.Println(err)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
