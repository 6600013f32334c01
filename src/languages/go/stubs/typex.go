// Package typex has the special types that a DoFn's signature may hold.
package typex // import "github.com/apache/beam/sdks/v2/go/pkg/beam/core/typex"

// T is another name for the placeholder beam.T.
type T = beam.T

// U is another name for the placeholder beam.U.
type U = beam.U

// V is another name for the placeholder beam.V.
type V = beam.V

// W is another name for the placeholder beam.W.
type W = beam.W

// X is another name for the placeholder beam.X.
type X = beam.X

// Y is another name for the placeholder beam.Y.
type Y = beam.Y

// Z is another name for the placeholder beam.Z.
type Z = beam.Z

// Window is the window of the element at hand.
type Window = beam.Window

// EventTime is when an element happened.
type EventTime = beam.EventTime

// PaneTiming tells where the watermark stood when a window fired.
type PaneTiming byte

// String gives the name of the timing.
func (t PaneTiming) String() string

// PaneEarly marks a firing before the watermark reached the window's end.
const PaneEarly PaneTiming = 0

// PaneOnTime marks the firing at which the watermark passed the window's end.
const PaneOnTime PaneTiming = 1

// PaneLate marks a firing after the on-time one, for late elements.
const PaneLate PaneTiming = 2

// PaneUnknown marks an element that came from no firing.
const PaneUnknown PaneTiming = 3

// PaneInfo describes one firing of a window.
type PaneInfo struct {
	// Timing tells whether the firing was early, on time or late.
	Timing PaneTiming
	// IsFirst tells whether the window had not fired before.
	IsFirst bool
	// IsLast tells whether the window will not fire again.
	IsLast bool
	// Index counts the window's firings, from 0.
	Index int64
	// NonSpeculativeIndex counts the firings from the on-time one, and is -1 for an early one.
	NonSpeculativeIndex int64
}
