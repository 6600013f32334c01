// Package regexp finds patterns in text.
package regexp // import "regexp"

// Regexp is a pattern that is ready to be used.
type Regexp struct{}

// MatchString tells whether the pattern occurs anywhere in s.
func (re *Regexp) MatchString(s string) bool

// FindString gives the first match in s, or "" if there is none.
func (re *Regexp) FindString(s string) string

// FindStringIndex gives the byte positions where the first match starts and ends, or nil.
func (re *Regexp) FindStringIndex(s string) []int

// FindStringSubmatch gives the first match and then what each of its groups matched, or nil.
func (re *Regexp) FindStringSubmatch(s string) []string

// FindAllString gives the first n matches, or all of them if n is -1.
func (re *Regexp) FindAllString(s string, n int) []string

// FindAllStringSubmatch gives the first n matches, each with its groups, or all of them if n is -1.
func (re *Regexp) FindAllStringSubmatch(s string, n int) [][]string

// ReplaceAllString replaces every match, with $1 in the replacement standing for its first group.
func (re *Regexp) ReplaceAllString(s, replacement string) string

// ReplaceAllLiteralString replaces every match, and gives $ no special meaning.
func (re *Regexp) ReplaceAllLiteralString(s, replacement string) string

// ReplaceAllStringFunc replaces every match with what the function makes of it.
func (re *Regexp) ReplaceAllStringFunc(s string, replace func(string) string) string

// Split cuts s at the matches into at most n pieces, or into all if n is -1.
func (re *Regexp) Split(s string, n int) []string

// String gives the pattern as it was written.
func (re *Regexp) String() string

// Compile prepares a pattern, or gives an error if it is malformed.
func Compile(pattern string) (*Regexp, error)

// MustCompile prepares a pattern, and panics if it is malformed.
func MustCompile(pattern string) *Regexp

// MatchString tells whether the pattern occurs anywhere in s.
func MatchString(pattern, s string) (matched bool, err error)

// QuoteMeta gives a pattern that matches s letter for letter.
func QuoteMeta(s string) string
