// Package context has the value that Beam passes along to running, logging and metrics.
package context // import "context"

// Context tells a call on whose behalf it works, and a DoFn may take one as its first parameter.
type Context interface {
	is()
}

// Background gives the empty context that a program starts from.
func Background() Context

// TODO gives an empty context, as a stand-in until a better one is at hand.
func TODO() Context
