// Package errors makes and inspects errors.
package errors // import "errors"

// New makes an error with this message, unequal to any other.
func New(message string) error

// Unwrap gives the error that err wraps, or nil.
func Unwrap(err error) error

// Is tells whether err is target, or wraps it at any depth.
func Is(err, target error) bool
