package main

import (
	"context"
	"fmt"
	"strconv"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func report(_ []byte) {
	for _, text := range []string{"12", " 12", "1.5", "", "-0", "1e3", "0x10", "1_0"} {
		whole, wholeErr := strconv.Atoi(text)
		float, floatErr := strconv.ParseFloat(text, 64)
		fmt.Println(whole, wholeErr, float, floatErr)
	}
	fmt.Println(strconv.ParseInt("300", 10, 8))
	fmt.Println(strconv.ParseFloat("0.1", 32))
	fmt.Println(strconv.ParseBool("yes"))
	fmt.Println(strconv.FormatFloat(2.675, 'f', 2, 64), strconv.FormatFloat(1e21, 'f', -1, 64), strconv.FormatInt(-255, 16), strconv.Quote("a\"é\n"))
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
