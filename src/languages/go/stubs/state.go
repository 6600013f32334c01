// Package state lets a DoFn remember things for each key and window.
package state // import "github.com/apache/beam/sdks/v2/go/pkg/beam/core/state"

// Provider reaches the state of the key and window at hand, and is a parameter of ProcessElement.
type Provider interface {
	is()
}

// Value remembers one value.
type Value[T any] opaque

// Read gives the value, and whether one has been written.
func (v Value[T]) Read(p Provider) (T, bool, error)

// Write replaces the value.
func (v Value[T]) Write(p Provider, value T) error

// Clear forgets the value.
func (v Value[T]) Clear(p Provider) error

// MakeValueState declares a remembered value, for an exported field of a DoFn.
func MakeValueState[T any](name string) Value[T]

// Bag remembers any number of values.
type Bag[T any] opaque

// Read gives all the values, and whether there are any.
func (b Bag[T]) Read(p Provider) ([]T, bool, error)

// Add puts one more value into the bag.
func (b Bag[T]) Add(p Provider, value T) error

// Clear empties the bag.
func (b Bag[T]) Clear(p Provider) error

// MakeBagState declares a bag, for an exported field of a DoFn.
func MakeBagState[T any](name string) Bag[T]

// Combining remembers a running result, with an accumulator A, inputs I and an output O.
type Combining[A, I, O any] opaque

// Read gives the result so far, and whether anything has been added.
func (c Combining[A, I, O]) Read(p Provider) (O, bool, error)

// Add combines one more value into the result.
func (c Combining[A, I, O]) Add(p Provider, value I) error

// Clear starts the result afresh.
func (c Combining[A, I, O]) Clear(p Provider) error

// MakeCombiningState declares a running result, for an exported field of a DoFn.
func MakeCombiningState[A, I, O any](name string, combineFn inspected) Combining[A, I, O]

// Map remembers values under keys of its own.
type Map[K comparable, V any] opaque

// Get gives the value under a key, and whether there is one.
func (m Map[K, V]) Get(p Provider, key K) (V, bool, error)

// Put sets the value under a key.
func (m Map[K, V]) Put(p Provider, key K, value V) error

// Keys gives all the keys, and whether there are any.
func (m Map[K, V]) Keys(p Provider) ([]K, bool, error)

// Remove forgets a key and its value.
func (m Map[K, V]) Remove(p Provider, key K) error

// Clear empties the map.
func (m Map[K, V]) Clear(p Provider) error

// MakeMapState declares a map, for an exported field of a DoFn.
func MakeMapState[K comparable, V any](name string) Map[K, V]

// Set remembers which values it has been given, each once.
type Set[K comparable] opaque

// Contains tells whether a value is in the set.
func (s Set[K]) Contains(p Provider, key K) (bool, error)

// Keys gives all the values, and whether there are any.
func (s Set[K]) Keys(p Provider) ([]K, bool, error)

// Add puts a value into the set.
func (s Set[K]) Add(p Provider, key K) error

// Remove takes a value out of the set.
func (s Set[K]) Remove(p Provider, key K) error

// Clear empties the set.
func (s Set[K]) Clear(p Provider) error

// MakeSetState declares a set, for an exported field of a DoFn.
func MakeSetState[K comparable](name string) Set[K]
