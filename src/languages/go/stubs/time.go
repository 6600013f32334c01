// Package time has instants, spans of time, and their written forms.
package time // import "time"

// Duration is a span of time, counted in nanoseconds.
type Duration int64

// Nanosecond is the shortest span, and the unit of a bare number.
const Nanosecond Duration = 1

// Microsecond is a millionth of a second.
const Microsecond Duration = 1e3

// Millisecond is a thousandth of a second, the finest step of Beam's event time.
const Millisecond Duration = 1e6

// Second is one second, so that 30 * time.Second is half a minute.
const Second Duration = 1e9

// Minute is sixty seconds.
const Minute Duration = 60e9

// Hour is sixty minutes, and the longest unit, so a day is 24 * time.Hour.
const Hour Duration = 3600e9

// String writes the span in a form such as "1h30m0s".
func (d Duration) String() string

// Abs gives the span without its sign.
func (d Duration) Abs() Duration

// Hours gives the span in hours, with a fraction.
func (d Duration) Hours() float64

// Minutes gives the span in minutes, with a fraction.
func (d Duration) Minutes() float64

// Seconds gives the span in seconds, with a fraction.
func (d Duration) Seconds() float64

// Milliseconds gives the span in whole milliseconds.
func (d Duration) Milliseconds() int64

// Microseconds gives the span in whole microseconds.
func (d Duration) Microseconds() int64

// Nanoseconds gives the span in nanoseconds.
func (d Duration) Nanoseconds() int64

// Truncate shortens the span to a whole number of units.
func (d Duration) Truncate(unit Duration) Duration

// Round rounds the span to the nearest whole number of units.
func (d Duration) Round(unit Duration) Duration

// ParseDuration reads a span such as "90s" or "1h30m".
func ParseDuration(s string) (Duration, error)

// Month is a month, counted from 1.
type Month int

// String gives the month's name in English.
func (m Month) String() string

// January is the first month.
const January Month = 1

// February is the second month.
const February Month = 2

// March is the third month.
const March Month = 3

// April is the fourth month.
const April Month = 4

// May is the fifth month.
const May Month = 5

// June is the sixth month.
const June Month = 6

// July is the seventh month.
const July Month = 7

// August is the eighth month.
const August Month = 8

// September is the ninth month.
const September Month = 9

// October is the tenth month.
const October Month = 10

// November is the eleventh month.
const November Month = 11

// December is the twelfth month.
const December Month = 12

// Weekday is a day of the week, counted from 0 for Sunday.
type Weekday int

// String gives the day's name in English.
func (d Weekday) String() string

// Sunday is day 0, with which Go's week starts.
const Sunday Weekday = 0

// Monday is day 1 of the week.
const Monday Weekday = 1

// Tuesday is day 2 of the week.
const Tuesday Weekday = 2

// Wednesday is day 3 of the week.
const Wednesday Weekday = 3

// Thursday is day 4 of the week.
const Thursday Weekday = 4

// Friday is day 5 of the week.
const Friday Weekday = 5

// Saturday is day 6, with which Go's week ends.
const Saturday Weekday = 6

// Location is a time zone.
type Location struct{}

// String gives the zone's name.
func (l *Location) String() string

// UTC is the zone that all others are measured from.
var UTC *Location

// Local is the machine's own zone, which here is the same as UTC.
var Local *Location

// FixedZone makes a zone that is always offset seconds ahead of UTC.
func FixedZone(name string, offset int) *Location

// RFC3339 is the layout of most timestamps in data.
const RFC3339 string = "2006-01-02T15:04:05Z07:00"

// RFC3339Nano is RFC3339 with the fraction of a second.
const RFC3339Nano string = "2006-01-02T15:04:05.999999999Z07:00"

// RFC1123 is the layout of dates in HTTP headers.
const RFC1123 string = "Mon, 02 Jan 2006 15:04:05 MST"

// RFC822 is a short layout from e-mail, without seconds.
const RFC822 string = "02 Jan 06 15:04 MST"

// ANSIC is the layout of the C library, without a zone.
const ANSIC string = "Mon Jan _2 15:04:05 2006"

// UnixDate is the layout of the date command.
const UnixDate string = "Mon Jan _2 15:04:05 MST 2006"

// Kitchen is the layout of a twelve-hour clock.
const Kitchen string = "3:04PM"

// Stamp is a layout for logs, without a year.
const Stamp string = "Jan _2 15:04:05"

// DateTime is the layout for a date and a time of day, without a zone.
const DateTime string = "2006-01-02 15:04:05"

// DateOnly is the layout for a date alone.
const DateOnly string = "2006-01-02"

// TimeOnly is the layout for a time of day alone.
const TimeOnly string = "15:04:05"

// Time is an instant, with the zone that it is shown in.
type Time opaque

// Year gives the year, such as 2024.
func (t Time) Year() int

// Day gives the day of the month, from 1.
func (t Time) Day() int

// Hour gives the hour of the day, from 0 to 23.
func (t Time) Hour() int

// Minute gives the minute of the hour, from 0 to 59.
func (t Time) Minute() int

// Second gives the second of the minute, from 0 to 59.
func (t Time) Second() int

// Nanosecond gives the fraction of the second, in nanoseconds.
func (t Time) Nanosecond() int

// YearDay gives the day of the year, from 1.
func (t Time) YearDay() int

// Unix gives the seconds since 1970 began in UTC.
func (t Time) Unix() int64

// UnixMilli gives the milliseconds since 1970 began in UTC.
func (t Time) UnixMilli() int64

// UnixMicro gives the microseconds since 1970 began in UTC.
func (t Time) UnixMicro() int64

// UnixNano gives the nanoseconds since 1970 began in UTC.
func (t Time) UnixNano() int64

// Add gives the instant that is d later, or earlier if d is negative.
func (t Time) Add(d Duration) Time

// Truncate goes back to the last whole unit, such as the start of the minute.
func (t Time) Truncate(unit Duration) Time

// Round goes to the nearest whole unit.
func (t Time) Round(unit Duration) Time

// Before tells whether t is the earlier of the two.
func (t Time) Before(other Time) bool

// After tells whether t is the later of the two.
func (t Time) After(other Time) bool

// Equal tells whether the two are the same instant, whatever their zones.
func (t Time) Equal(other Time) bool

// UTC gives the same instant, shown in UTC.
func (t Time) UTC() Time

// Local gives the same instant, shown in the machine's zone.
func (t Time) Local() Time

// Month gives the month of the year.
func (t Time) Month() Month

// Weekday gives the day of the week.
func (t Time) Weekday() Weekday

// AddDate moves through the calendar, backwards for negative numbers.
func (t Time) AddDate(years, months, days int) Time

// Sub gives the span from the earlier instant to t.
func (t Time) Sub(earlier Time) Duration

// Compare gives -1 if t is earlier, 1 if it is later, and 0 for the same instant.
func (t Time) Compare(other Time) int

// IsZero tells whether t is the value of a Time that was never set.
func (t Time) IsZero() bool

// In gives the same instant, shown in another zone.
func (t Time) In(zone *Location) Time

// Location gives the zone that t is shown in.
func (t Time) Location() *Location

// Format writes t the way that the layout writes 2006-01-02 15:04:05.
func (t Time) Format(layout string) string

// String writes the date, the time of day and the zone.
func (t Time) String() string

// Now reads the clock, which has nothing to do with an element's event time.
func Now() Time

// Since gives the span from t until now.
func Since(t Time) Duration

// Date makes the instant at which a zone's calendar and clock show these numbers.
func Date(year int, month Month, day, hour, minute, second, nanosecond int, zone *Location) Time

// Unix makes the instant that long after 1970 began in UTC.
func Unix(seconds, nanoseconds int64) Time

// UnixMilli makes the instant that many milliseconds after 1970 began in UTC.
func UnixMilli(milliseconds int64) Time

// Parse reads a time that is written the way that the layout writes 2006-01-02 15:04:05.
func Parse(layout, s string) (Time, error)

// Sleep pauses for a span in real Go, and here returns at once.
func Sleep(d Duration)
