// Package mtime has the timestamps that elements carry.
package mtime // import "github.com/apache/beam/sdks/v2/go/pkg/beam/core/graph/mtime"

// Time is an event time, in milliseconds since 1970 began in UTC.
type Time int64

// Milliseconds gives the time as a plain number.
func (t Time) Milliseconds() int64

// ToTime gives the same instant as a time.Time, which can be formatted.
func (t Time) ToTime() time.Time

// String writes the milliseconds, or a short name for one of the limits.
func (t Time) String() string

// Add gives the time that is d later.
func (t Time) Add(d time.Duration) Time

// Subtract gives the time that is d earlier.
func (t Time) Subtract(d time.Duration) Time

// MinTimestamp is the earliest event time, which stands for "before everything".
var MinTimestamp Time

// MaxTimestamp is the latest event time, which the watermark reaches when all input is done.
var MaxTimestamp Time

// EndOfGlobalWindowTime is the last instant of the global window, a day before MaxTimestamp.
var EndOfGlobalWindowTime Time

// ZeroTimestamp is the start of 1970 in UTC.
var ZeroTimestamp Time

// FromMilliseconds makes the event time that many milliseconds after 1970 began.
func FromMilliseconds(milliseconds int64) Time

// FromDuration makes the event time that long after 1970 began.
func FromDuration(d time.Duration) Time

// FromTime makes an event time of an instant, to the millisecond.
func FromTime(t time.Time) Time

// Now reads the clock, as an event time.
func Now() Time
