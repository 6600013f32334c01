package main

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

func parse(text string) (int, error) { return strconv.Atoi(text) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	debug.Print(s, beam.ParDo(s, parse, beam.Create(s, "x")))
	if err := beamx.Run(context.Background(), p); err != nil {
		fmt.Println("failed:", strings.Contains(err.Error(), "invalid syntax"))
		return
	}
	fmt.Println("done")
}
