// Package rand draws random numbers, which here follow the run's seed.
package rand // import "math/rand"

// Intn draws a number from 0 up to, but not including, limit.
func Intn(limit int) int

// Int31n is Intn for an int32.
func Int31n(limit int32) int32

// Int63n is Intn for an int64.
func Int63n(limit int64) int64

// Float64 draws a number from 0 up to, but not including, 1.
func Float64() float64

// Seed has no effect, as in Go since version 1.24.
func Seed(seed int64)

// Shuffle puts count items in a random order, through a function that swaps two of them.
func Shuffle(count int, swap func(i, j int))
