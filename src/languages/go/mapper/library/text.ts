import type { Packages } from "./index";

/** The standard packages that read and write text. */
export const TEXT_PACKAGES: Packages = {
  fmt: {
    path: "fmt",
    declarations: `
      type Stringer interface{ String() string }
      var Print, Println func(...printed) (int, error)
      var Sprint, Sprintln func(...printed) string
      var Fprint, Fprintln func(plain, ...printed) (int, error)
      func Printf(string, ...printed) (int, error)
      func Sprintf(string, ...printed) string
      func Fprintf(plain, string, ...printed) (int, error)
      func Errorf(string, ...printed) error`,
  },
  strings: {
    path: "strings",
    declarations: `
      var ToUpper, ToLower, ToTitle, Title, TrimSpace func(string) string
      var Trim, TrimLeft, TrimRight, TrimPrefix, TrimSuffix func(string, string) string
      var TrimFunc, TrimLeftFunc, TrimRightFunc func(string, func(rune) bool) string
      var Contains, ContainsAny, HasPrefix, HasSuffix, EqualFold func(string, string) bool
      var Index, LastIndex, IndexAny, Count, Compare func(string, string) int
      var Split, SplitAfter func(string, string) []string
      func SplitN(string, string, int) []string
      func Fields(string) []string
      var CutPrefix, CutSuffix func(string, string) (string, bool)
      func ContainsFunc(string, func(rune) bool) bool
      func IndexByte(string, byte) int
      func FieldsFunc(string, func(rune) bool) []string
      func Cut(string, string) (string, string, bool)
      func Join([]string, string) string
      func ContainsRune(string, rune) bool
      func IndexRune(string, rune) int
      func IndexFunc(string, func(rune) bool) int
      func Replace(string, string, string, int) string
      func ReplaceAll(string, string, string) string
      func Repeat(string, int) string
      func Map(func(rune) rune, string) string
      type Builder struct{}
      func (*Builder) WriteString(string) (int, error)
      func (*Builder) WriteRune(rune) (int, error)
      func (*Builder) WriteByte(byte) error
      func (*Builder) Len() int
      func (*Builder) Reset()
      func (*Builder) String() string
      type Reader struct{}
      func NewReader(string) *Reader
      type Replacer struct{}
      func (*Replacer) Replace(string) string
      func NewReplacer(...string) *Replacer`,
  },
  strconv: {
    path: "strconv",
    declarations: `
      var ErrSyntax, ErrRange error
      func Itoa(int) string
      func FormatInt(int64, int) string
      func FormatUint(uint64, int) string
      func FormatFloat(float64, byte, int, int) string
      func FormatBool(bool) string
      func Quote(string) string
      func Atoi(string) (int, error)
      func ParseInt(string, int, int) (int64, error)
      func ParseUint(string, int, int) (uint64, error)
      func ParseFloat(string, int) (float64, error)
      func ParseBool(string) (bool, error)`,
  },
  regexp: {
    path: "regexp",
    declarations: `
      type Regexp struct{}
      func (*Regexp) MatchString(string) bool
      func (*Regexp) FindString(string) string
      func (*Regexp) FindStringIndex(string) []int
      func (*Regexp) FindStringSubmatch(string) []string
      func (*Regexp) FindAllString(string, int) []string
      func (*Regexp) FindAllStringSubmatch(string, int) [][]string
      func (*Regexp) ReplaceAllString(string, string) string
      func (*Regexp) ReplaceAllLiteralString(string, string) string
      func (*Regexp) ReplaceAllStringFunc(string, func(string) string) string
      func (*Regexp) Split(string, int) []string
      func (*Regexp) String() string
      func Compile(string) (*Regexp, error)
      func MustCompile(string) *Regexp
      func MatchString(string, string) (bool, error)
      func QuoteMeta(string) string`,
  },
  unicode: {
    path: "unicode",
    declarations: `
      var IsLetter, IsDigit, IsNumber, IsUpper, IsLower func(rune) bool
      var IsSpace, IsPunct, IsSymbol, IsControl func(rune) bool
      var ToUpper, ToLower func(rune) rune`,
  },
  utf8: {
    path: "unicode/utf8",
    declarations: `
      func RuneCountInString(string) int
      func RuneLen(rune) int
      func DecodeRuneInString(string) (rune, int)
      func ValidString(string) bool`,
  },
  csv: {
    path: "encoding/csv",
    declarations: `
      type Reader struct {
        Comma rune
        FieldsPerRecord int
        TrimLeadingSpace bool
      }
      func (*Reader) Read() ([]string, error)
      func (*Reader) ReadAll() ([][]string, error)
      func NewReader(*strings.Reader) *Reader`,
  },
  json: {
    path: "encoding/json",
    declarations: `
      func Marshal(any) ([]byte, error)
      func MarshalIndent(any, string, string) ([]byte, error)
      func Unmarshal([]byte, any) error`,
  },
};
