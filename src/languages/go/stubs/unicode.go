// Package unicode tells what kind of character a rune is.
package unicode // import "unicode"

// IsLetter tells whether r is a letter of any alphabet.
func IsLetter(r rune) bool

// IsDigit tells whether r is one of the ten digits, in any script.
func IsDigit(r rune) bool

// IsNumber tells whether r is a digit or another sign for a number, such as ½.
func IsNumber(r rune) bool

// IsUpper tells whether r is a capital letter.
func IsUpper(r rune) bool

// IsLower tells whether r is a small letter.
func IsLower(r rune) bool

// IsSpace tells whether r is white space, such as a blank, a tab or a line break.
func IsSpace(r rune) bool

// IsPunct tells whether r is a punctuation mark.
func IsPunct(r rune) bool

// IsSymbol tells whether r is a symbol, such as + or $.
func IsSymbol(r rune) bool

// IsControl tells whether r is an unprinted control code, such as a tab.
func IsControl(r rune) bool

// ToUpper gives the capital of a letter, and any other character as it is.
func ToUpper(r rune) rune

// ToLower gives the small form of a letter, and any other character as it is.
func ToLower(r rune) rune
