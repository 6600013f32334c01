// Package timers has a DoFn's OnTimer method called later, for each key and window.
package timers // import "github.com/apache/beam/sdks/v2/go/pkg/beam/core/timers"

// Provider reaches the timers of the key and window at hand, and is a parameter of ProcessElement and OnTimer.
type Provider interface {
	is()
}

// Option is a setting for a timer's Set.
//
//pipeschool:ours timerOptions
type Option interface {
	is()
}

// Context tells OnTimer which timer has fired.
//
//pipeschool:record
type Context struct {
	// Family is the name that the timer was declared with.
	Family string
	// Tag is the tag that the timer was set with, or "".
	Tag string
}

// WithTag lets one timer be set for several times at once, one for each tag.
func WithTag(tag string) Option

// WithOutputTimestamp sets the event time of what the timer emits, and holds the watermark there until it fires.
func WithOutputTimestamp(t time.Time) Option

// EventTime is a timer that fires when the watermark passes its time.
type EventTime struct {
	// Family is the name that OnTimer knows the timer by.
	Family string
}

// Set sets the timer, in place of any earlier setting with the same tag.
func (t EventTime) Set(p Provider, firingTime time.Time, options ...Option)

// Clear cancels the setting that has no tag.
func (t EventTime) Clear(p Provider)

// ClearTag cancels the setting with this tag.
func (t EventTime) ClearTag(p Provider, tag string)

// InEventTime declares an event-time timer, for an exported field of a DoFn.
func InEventTime(family string) EventTime

// ProcessingTime is a timer that fires when the worker's clock passes its time.
type ProcessingTime struct {
	// Family is the name that OnTimer knows the timer by.
	Family string
}

// Set sets the timer, in place of any earlier setting with the same tag.
func (t ProcessingTime) Set(p Provider, firingTime time.Time, options ...Option)

// Clear cancels the setting that has no tag.
func (t ProcessingTime) Clear(p Provider)

// ClearTag cancels the setting with this tag.
func (t ProcessingTime) ClearTag(p Provider, tag string)

// InProcessingTime declares a processing-time timer, for an exported field of a DoFn.
func InProcessingTime(family string) ProcessingTime
