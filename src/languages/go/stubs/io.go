// Package io has what readers have in common.
package io // import "io"

// EOF is what a reader returns when nothing is left to read.
var EOF error
