// Package teststream plays a stream from a script of elements and passing time.
package teststream // import "github.com/apache/beam/sdks/v2/go/pkg/beam/testing/teststream"

// Config is the script, whose events are played in the order that you add them.
type Config struct{}

// AddElements lets elements arrive, with an event time in milliseconds.
func (c *Config) AddElements(timestamp int64, elements ...any) error

// AddElementList is AddElements for the items of a slice.
func (c *Config) AddElementList(timestamp int64, elements inspected) error

// AdvanceWatermark moves the watermark on to a time in milliseconds, which ends the windows before it.
func (c *Config) AdvanceWatermark(timestamp int64) error

// AdvanceWatermarkToInfinity declares that no more elements will come, which ends every window.
func (c *Config) AdvanceWatermarkToInfinity() error

// AdvanceProcessingTime lets time pass on the worker's clock.
func (c *Config) AdvanceProcessingTime(milliseconds int64)

// AdvanceProcessingTimeToInfinity lets the worker's clock run past everything that waits for it.
func (c *Config) AdvanceProcessingTimeToInfinity()

// NewConfig makes an empty script.
func NewConfig() Config

// Create makes the collection that plays the script.
func Create(s beam.Scope, script Config) beam.PCollection
