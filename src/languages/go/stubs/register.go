// Package register makes functions and DoFns known to real Beam's workers, from an init function.
//
//pipeschool:registration
package register // import "github.com/apache/beam/sdks/v2/go/pkg/beam/register"

// Function1x0 registers a function with one parameter and no result.
func Function1x0[I0 any](fn func(I0))

// Function1x1 registers a function with one parameter and one result.
func Function1x1[I0, R0 any](fn func(I0) R0)

// Function1x2 registers a function with one parameter and two results.
func Function1x2[I0, R0, R1 any](fn func(I0) (R0, R1))

// Function2x0 registers a function with two parameters and no result.
func Function2x0[I0, I1 any](fn func(I0, I1))

// Function2x1 registers a function with two parameters and one result.
func Function2x1[I0, I1, R0 any](fn func(I0, I1) R0)

// Function2x2 registers a function with two parameters and two results.
func Function2x2[I0, I1, R0, R1 any](fn func(I0, I1) (R0, R1))

// Function3x0 registers a function with three parameters and no result.
func Function3x0[I0, I1, I2 any](fn func(I0, I1, I2))

// Function3x1 registers a function with three parameters and one result.
func Function3x1[I0, I1, I2, R0 any](fn func(I0, I1, I2) R0)

// Function3x2 registers a function with three parameters and two results.
func Function3x2[I0, I1, I2, R0, R1 any](fn func(I0, I1, I2) (R0, R1))

// Function4x0 registers a function with four parameters and no result.
func Function4x0[I0, I1, I2, I3 any](fn func(I0, I1, I2, I3))

// Function4x1 registers a function with four parameters and one result.
func Function4x1[I0, I1, I2, I3, R0 any](fn func(I0, I1, I2, I3) R0)

// Function4x2 registers a function with four parameters and two results.
func Function4x2[I0, I1, I2, I3, R0, R1 any](fn func(I0, I1, I2, I3) (R0, R1))

// DoFn1x0 registers a struct whose ProcessElement has one parameter and no result.
func DoFn1x0[I0 any](doFn interface{ ProcessElement(I0) })

// DoFn1x1 registers a struct whose ProcessElement has one parameter and one result.
func DoFn1x1[I0, R0 any](doFn interface{ ProcessElement(I0) R0 })

// DoFn1x2 registers a struct whose ProcessElement has one parameter and two results.
func DoFn1x2[I0, R0, R1 any](doFn interface{ ProcessElement(I0) (R0, R1) })

// DoFn2x0 registers a struct whose ProcessElement has two parameters and no result.
func DoFn2x0[I0, I1 any](doFn interface{ ProcessElement(I0, I1) })

// DoFn2x1 registers a struct whose ProcessElement has two parameters and one result.
func DoFn2x1[I0, I1, R0 any](doFn interface{ ProcessElement(I0, I1) R0 })

// DoFn2x2 registers a struct whose ProcessElement has two parameters and two results.
func DoFn2x2[I0, I1, R0, R1 any](doFn interface{ ProcessElement(I0, I1) (R0, R1) })

// DoFn3x0 registers a struct whose ProcessElement has three parameters and no result.
func DoFn3x0[I0, I1, I2 any](doFn interface{ ProcessElement(I0, I1, I2) })

// DoFn3x1 registers a struct whose ProcessElement has three parameters and one result.
func DoFn3x1[I0, I1, I2, R0 any](doFn interface{ ProcessElement(I0, I1, I2) R0 })

// DoFn3x2 registers a struct whose ProcessElement has three parameters and two results.
func DoFn3x2[I0, I1, I2, R0, R1 any](doFn interface{ ProcessElement(I0, I1, I2) (R0, R1) })

// DoFn4x0 registers a struct whose ProcessElement has four parameters and no result.
func DoFn4x0[I0, I1, I2, I3 any](doFn interface{ ProcessElement(I0, I1, I2, I3) })

// DoFn4x1 registers a struct whose ProcessElement has four parameters and one result.
func DoFn4x1[I0, I1, I2, I3, R0 any](doFn interface{ ProcessElement(I0, I1, I2, I3) R0 })

// DoFn4x2 registers a struct whose ProcessElement has four parameters and two results.
func DoFn4x2[I0, I1, I2, I3, R0, R1 any](doFn interface{ ProcessElement(I0, I1, I2, I3) (R0, R1) })

// DoFn5x0 registers a struct whose ProcessElement has five parameters and no result.
func DoFn5x0[I0, I1, I2, I3, I4 any](doFn interface{ ProcessElement(I0, I1, I2, I3, I4) })

// DoFn5x1 registers a struct whose ProcessElement has five parameters and one result.
func DoFn5x1[I0, I1, I2, I3, I4, R0 any](doFn interface{ ProcessElement(I0, I1, I2, I3, I4) R0 })

// DoFn5x2 registers a struct whose ProcessElement has five parameters and two results.
func DoFn5x2[I0, I1, I2, I3, I4, R0, R1 any](doFn interface {
	ProcessElement(I0, I1, I2, I3, I4) (R0, R1)
})

// Combiner1 registers a CombineFn whose accumulator, input and output are all of one type.
func Combiner1[T any](combineFn any)

// Combiner2 registers a CombineFn that uses two types, of which the accumulator's comes first.
func Combiner2[T1, T2 any](combineFn any)

// Combiner3 registers a CombineFn by the types of its accumulator, input and output.
func Combiner3[A, I, O any](combineFn any)

// Emitter1 registers the emitter func(T), which makes calling it faster.
func Emitter1[T any]()

// Emitter2 registers the emitter func(K, V), which makes calling it faster.
func Emitter2[K, V any]()

// Emitter3 registers the emitter func(beam.EventTime, K, V), which makes calling it faster.
func Emitter3[Time, K, V any]()

// Iter1 registers the iterator func(*T) bool, which makes calling it faster.
func Iter1[T any]()

// Iter2 registers the iterator func(*K, *V) bool, which makes calling it faster.
func Iter2[K, V any]()
