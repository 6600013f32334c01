package main

import (
	"context"
	"fmt"
	"time"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/mtime"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func report(_ []byte) {
	start := time.Date(2024, time.February, 28, 23, 30, 0, 0, time.UTC)
	end := start.Add(36*time.Hour + 500*time.Millisecond)
	fmt.Println(start, end.Format(time.RFC3339Nano), end.Weekday(), end.Month(), int(end.Month()), end.YearDay())
	span := end.Sub(start)
	fmt.Println(span, span.Hours(), span/time.Hour, int(span/time.Hour), span.Round(time.Minute), 1500*time.Microsecond)
	fmt.Println(time.Parse("2006-01-02 15:04", "2023-12-31 07:05"))
	_, err := time.Parse(time.RFC3339, "2023-13-01T00:00:00Z")
	fmt.Println(err, start.AddDate(0, 1, 2).Format("Mon Jan 2 3:04PM"), start.Unix(), start.Before(end), time.Time{}.IsZero())
	stamp := mtime.FromTime(start)
	fmt.Println(stamp, stamp+1000, int64(stamp)/1000, stamp > 5, beam.EventTime(7), stamp.Add(time.Second).ToTime().UTC())
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
