// Package sync guards data that several goroutines share.
package sync // import "sync"

// Mutex is a lock, which protects data within one process but not across Beam's workers.
type Mutex struct{}

// Lock takes the lock.
func (m *Mutex) Lock()

// Unlock gives the lock back.
func (m *Mutex) Unlock()
