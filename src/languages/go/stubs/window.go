// Package window has the ways to divide event time.
package window // import "github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/window"

// Fn is a rule for putting elements into windows, to give to beam.WindowInto.
type Fn struct{}

// NewGlobalWindows puts all elements into one window, as they are at the start.
func NewGlobalWindows() *Fn

// NewFixedWindows cuts time into windows of one size that do not overlap.
func NewFixedWindows(size time.Duration) *Fn

// NewSlidingWindows starts a window of this size every period, so an element may be in several.
func NewSlidingWindows(period, size time.Duration) *Fn

// NewSessions keeps a key's elements in one window until none comes for as long as the gap.
func NewSessions(gap time.Duration) *Fn

// GlobalWindow is the one window that covers all of time.
type GlobalWindow struct{}

// MaxTimestamp gives the last instant that belongs to the window.
func (w GlobalWindow) MaxTimestamp() mtime.Time

// String writes the window as "[*]".
func (w GlobalWindow) String() string

// IntervalWindow is a fixed, sliding or session window.
type IntervalWindow struct {
	// Start is the first instant in the window.
	Start mtime.Time
	// End is the first instant after the window.
	End mtime.Time
}

// MaxTimestamp gives the last instant in the window, a millisecond before End.
func (w IntervalWindow) MaxTimestamp() mtime.Time

// String writes the window's start and end, in milliseconds.
func (w IntervalWindow) String() string
