// Package json converts between Go values and JSON.
package json // import "encoding/json"

// Marshal writes a value as JSON, leaving out a struct's unexported fields.
func Marshal(value any) ([]byte, error)

// MarshalIndent is Marshal laid out on several lines.
func MarshalIndent(value any, prefix, indent string) ([]byte, error)

// Unmarshal reads JSON into the variable that target points to.
func Unmarshal(data []byte, target any) error
