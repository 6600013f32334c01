// Package sort puts slices in order, in place.
package sort // import "sort"

// Interface is a list that Sort can put in order.
type Interface interface {
	// Len gives the number of items.
	Len() int
	// Less tells whether item i belongs before item j.
	Less(i, j int) bool
	// Swap exchanges two items.
	Swap(i, j int)
}

// Sort puts a list in the order that its Less method describes.
func Sort(data Interface)

// Stable is Sort that keeps equal items in the order they had.
func Stable(data Interface)

// Slice sorts a slice, by a function that tells whether item i belongs before item j.
func Slice(items plain, less func(i, j int) bool)

// SliceStable is Slice that keeps equal items in the order they had.
func SliceStable(items plain, less func(i, j int) bool)

// Reverse gives a view of a list that Sort puts in the opposite order.
func Reverse(data Interface) Interface

// Ints puts ints in rising order.
func Ints(items []int)

// Float64s puts floats in rising order.
func Float64s(items []float64)

// Strings puts strings in the order of their bytes, so capitals come first.
func Strings(items []string)

// IntSlice lets Sort and Reverse work on ints.
func IntSlice(items []int) Interface

// Float64Slice lets Sort and Reverse work on floats.
func Float64Slice(items []float64) Interface

// StringSlice lets Sort and Reverse work on strings.
func StringSlice(items []string) Interface

// SearchInts gives the position where the item is, or would belong, in sorted ints.
func SearchInts(items []int, item int) int

// SearchStrings gives the position where the item is, or would belong, in sorted strings.
func SearchStrings(items []string, item string) int

// Search finds by halving the position from which on the test passes, or gives count.
func Search(count int, test func(int) bool) int
