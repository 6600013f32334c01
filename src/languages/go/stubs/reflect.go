// Package reflect names a type for beam.RegisterType, and here works nowhere else.
package reflect // import "reflect"
