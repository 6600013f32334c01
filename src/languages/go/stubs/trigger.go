// Package trigger says when a window gives its results.
package trigger // import "github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/window/trigger"

// Trigger is a rule for when a window fires, to give to beam.Trigger.
type Trigger interface {
	is()
}

// Default fires when the watermark passes the window's end, and again for late elements.
func Default() Trigger

// Always fires whenever an element has arrived.
func Always() Trigger

// Never holds the results back until the window expires.
func Never() Trigger

// AfterCount fires once, when at least this many elements have arrived.
func AfterCount(count int32) Trigger

// Repeat starts a trigger afresh every time that it has fired.
func Repeat(each Trigger) Trigger

// OrFinally fires as main does, and for the last time when until does.
func OrFinally(main, until Trigger) Trigger

// AfterAny fires once, as soon as one of the triggers is ready.
func AfterAny(triggers []Trigger) Trigger

// AfterAll fires once, when all of the triggers are ready.
func AfterAll(triggers []Trigger) Trigger

// AfterEach follows the triggers in turn, each until it has finished.
func AfterEach(triggers []Trigger) Trigger

// AfterEndOfWindowTrigger fires at the window's end, and can be given firings before and after it.
type AfterEndOfWindowTrigger struct{}

// AfterEndOfWindow fires when the watermark passes the window's end.
func AfterEndOfWindow() *AfterEndOfWindowTrigger

func (*AfterEndOfWindowTrigger) is()

// EarlyFiring adds firings before the window's end, for results so far.
func (t *AfterEndOfWindowTrigger) EarlyFiring(early Trigger) *AfterEndOfWindowTrigger

// LateFiring adds firings after the window's end, for late elements.
func (t *AfterEndOfWindowTrigger) LateFiring(late Trigger) *AfterEndOfWindowTrigger

// AfterProcessingTimeTrigger fires by the worker's clock, not by event time.
type AfterProcessingTimeTrigger struct{}

// AfterProcessingTime counts from the arrival of a pane's first element, and goes on with PlusDelay or AlignedTo.
func AfterProcessingTime() *AfterProcessingTimeTrigger

func (*AfterProcessingTimeTrigger) is()

// PlusDelay puts the firing off by this long.
func (t *AfterProcessingTimeTrigger) PlusDelay(delay time.Duration) *AfterProcessingTimeTrigger

// AlignedTo puts the firing off until the next whole period, counted from offset.
func (t *AfterProcessingTimeTrigger) AlignedTo(period time.Duration, offset time.Time) *AfterProcessingTimeTrigger
