// Package periodic makes elements at regular times.
package periodic // import "github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/periodic"

// Impulse gives an empty []byte at each interval from start up to end, in fixed windows if applyWindow is true.
func Impulse(s beam.Scope, start, end time.Time, interval time.Duration, applyWindow bool) beam.PCollection
