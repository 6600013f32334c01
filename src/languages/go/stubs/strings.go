// Package strings searches, splits and changes text.
package strings // import "strings"

// ToUpper gives s with every letter in upper case.
func ToUpper(s string) string

// ToLower gives s with every letter in lower case.
func ToLower(s string) string

// ToTitle gives s with every letter in title case, which for most letters is upper case.
func ToTitle(s string) string

// Title gives s with a capital at the start of each word.
func Title(s string) string

// TrimSpace drops the white space from both ends of s.
func TrimSpace(s string) string

// Trim drops any of the characters in cutset from both ends of s.
func Trim(s, cutset string) string

// TrimLeft drops any of the characters in cutset from the start of s.
func TrimLeft(s, cutset string) string

// TrimRight drops any of the characters in cutset from the end of s.
func TrimRight(s, cutset string) string

// TrimPrefix drops prefix from the start of s, once, if it is there.
func TrimPrefix(s, prefix string) string

// TrimSuffix drops suffix from the end of s, once, if it is there.
func TrimSuffix(s, suffix string) string

// TrimFunc drops the characters that pass the test from both ends of s.
func TrimFunc(s string, test func(rune) bool) string

// TrimLeftFunc drops the characters that pass the test from the start of s.
func TrimLeftFunc(s string, test func(rune) bool) string

// TrimRightFunc drops the characters that pass the test from the end of s.
func TrimRightFunc(s string, test func(rune) bool) string

// Contains tells whether part occurs in s.
func Contains(s, part string) bool

// ContainsAny tells whether any of the characters occurs in s.
func ContainsAny(s, chars string) bool

// ContainsRune tells whether the character occurs in s.
func ContainsRune(s string, r rune) bool

// ContainsFunc tells whether some character of s passes the test.
func ContainsFunc(s string, test func(rune) bool) bool

// HasPrefix tells whether s starts with prefix.
func HasPrefix(s, prefix string) bool

// HasSuffix tells whether s ends with suffix.
func HasSuffix(s, suffix string) bool

// EqualFold tells whether two strings are the same if case is ignored.
func EqualFold(a, b string) bool

// Compare gives -1 if a sorts before b, 1 if after, and 0 if they are equal.
func Compare(a, b string) int

// Count tells how often part occurs in s without overlapping.
func Count(s, part string) int

// Index gives the byte position where part first occurs in s, or -1.
func Index(s, part string) int

// LastIndex gives the byte position where part last occurs in s, or -1.
func LastIndex(s, part string) int

// IndexAny gives the first byte position in s of any of the characters, or -1.
func IndexAny(s, chars string) int

// IndexByte gives the first position of the byte in s, or -1.
func IndexByte(s string, c byte) int

// IndexRune gives the first byte position of the character in s, or -1.
func IndexRune(s string, r rune) int

// IndexFunc gives the byte position of the first character that passes the test, or -1.
func IndexFunc(s string, test func(rune) bool) int

// Split cuts s at every separator, and keeps the empty pieces too.
func Split(s, separator string) []string

// SplitAfter is Split with each separator left on the piece before it.
func SplitAfter(s, separator string) []string

// SplitN is Split into at most n pieces, of which the last holds the rest.
func SplitN(s, separator string, n int) []string

// Fields gives the words of s, which any amount of white space separates.
func Fields(s string) []string

// FieldsFunc cuts s at the separating characters, and leaves out empty pieces.
func FieldsFunc(s string, isSeparator func(rune) bool) []string

// Cut splits s in two at the first separator, or gives all of s as before.
func Cut(s, separator string) (before, after string, found bool)

// CutPrefix drops prefix from the start of s, and tells whether it was there.
func CutPrefix(s, prefix string) (after string, found bool)

// CutSuffix drops suffix from the end of s, and tells whether it was there.
func CutSuffix(s, suffix string) (before string, found bool)

// Join makes one string of the items, with the separator between them.
func Join(items []string, separator string) string

// Replace puts new in place of the first n occurrences of old, or of all if n is negative.
func Replace(s, old, new string, n int) string

// ReplaceAll puts new in place of every occurrence of old.
func ReplaceAll(s, old, new string) string

// Repeat gives s written count times in a row.
func Repeat(s string, count int) string

// Map passes each character through a function, which drops it by returning -1.
func Map(change func(rune) rune, s string) string

// Builder collects a string piece by piece, and starts out empty.
type Builder struct{}

// WriteString adds s to the end.
func (b *Builder) WriteString(s string) (int, error)

// WriteRune adds one character to the end.
func (b *Builder) WriteRune(r rune) (int, error)

// WriteByte adds one byte to the end.
func (b *Builder) WriteByte(c byte) error

// Len gives the number of bytes collected so far.
func (b *Builder) Len() int

// Reset empties the builder.
func (b *Builder) Reset()

// String gives all that has been collected.
func (b *Builder) String() string

// Reader is text waiting to be read, as csv.NewReader takes it.
type Reader struct{}

// NewReader makes a reader of s.
func NewReader(s string) *Reader

// Replacer makes several replacements in one pass.
type Replacer struct{}

// Replace gives s with all the replacements made.
func (r *Replacer) Replace(s string) string

// NewReplacer makes a replacer from pairs: a string to look for, then what to put in its place.
func NewReplacer(oldAndNew ...string) *Replacer
