// Package csv reads comma-separated values, quoted fields included.
package csv // import "encoding/csv"

// Reader reads records from CSV text.
type Reader struct {
	// Comma is the character between fields, which is ',' unless you change it.
	Comma rune
	// FieldsPerRecord is how many fields a record must have: 0 means as many as the first, and -1 any number.
	FieldsPerRecord int
	// TrimLeadingSpace drops the white space at the start of each field.
	TrimLeadingSpace bool
}

// Read gives the fields of the next record, or io.EOF after the last.
func (r *Reader) Read() (record []string, err error)

// ReadAll gives all the records that are left.
func (r *Reader) ReadAll() (records [][]string, err error)

// NewReader makes a reader of the text that strings.NewReader was given.
func NewReader(source *strings.Reader) *Reader
