// Package utf8 finds the characters in a string's bytes.
package utf8 // import "unicode/utf8"

// RuneCountInString counts the characters of s, where len counts its bytes.
func RuneCountInString(s string) int

// RuneLen tells how many bytes the character takes in a string.
func RuneLen(r rune) int

// DecodeRuneInString gives the first character of s and the number of its bytes.
func DecodeRuneInString(s string) (r rune, size int)

// ValidString tells whether every byte of s is part of a well-formed character.
func ValidString(s string) bool
