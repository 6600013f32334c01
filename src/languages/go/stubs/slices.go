// Package slices sorts and searches slices of any type.
package slices // import "slices"

// Sort puts the items in rising order, in place.
func Sort[T cmp.Ordered](items []T)

// SortFunc sorts in place, by a function that is negative when a comes before b.
func SortFunc[T any](items []T, compare func(a, b T) int)

// SortStableFunc is SortFunc that keeps equal items in the order they had.
func SortStableFunc[T any](items []T, compare func(a, b T) int)

// Reverse turns the order of the items round, in place.
func Reverse[T any](items []T)

// Compact keeps one of each run of equal neighbours, so sort first to drop all duplicates.
func Compact[T comparable](items []T) []T

// Sorted gathers a series, such as maps.Keys gives, into a sorted slice.
func Sorted[T cmp.Ordered](values maps.Seq[T]) []T

// Collect gathers a series, such as maps.Keys gives, into a slice.
func Collect[T any](values maps.Seq[T]) []T

// Index gives the first position of the item, or -1.
func Index[T comparable](items []T, item T) int

// IndexFunc gives the position of the first item that passes the test, or -1.
func IndexFunc[T any](items []T, test func(T) bool) int

// Contains tells whether the item is in the slice.
func Contains[T comparable](items []T, item T) bool

// ContainsFunc tells whether some item passes the test.
func ContainsFunc[T any](items []T, test func(T) bool) bool

// Equal tells whether two slices hold equal items in the same order.
func Equal[T comparable](a, b []T) bool

// Clone makes a new slice of the same items, which you can change without touching the first.
func Clone[T any](items []T) []T

// Max gives the greatest item, and panics if there is none.
func Max[T cmp.Ordered](items []T) T

// Min gives the least item, and panics if there is none.
func Min[T cmp.Ordered](items []T) T
