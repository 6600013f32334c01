package main

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

var ErrEmpty = errors.New("empty")

type LineError struct{ Line int }

func (e *LineError) Error() string { return fmt.Sprintf("line %d", e.Line) }

func parse(text string) (int, error) {
	if text == "" {
		return 0, fmt.Errorf("parse: %w", ErrEmpty)
	}
	if text == "?" {
		return 0, &LineError{3}
	}
	return strconv.Atoi(text)
}

func report(_ []byte) {
	for _, text := range []string{"", "?", "4x", "+42"} {
		n, err := parse(text)
		if located, ok := err.(*LineError); ok {
			fmt.Println("at", located.Line)
		}
		fmt.Println(n, err, err == nil, errors.Is(err, ErrEmpty), err == ErrEmpty, errors.Unwrap(err))
	}
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
