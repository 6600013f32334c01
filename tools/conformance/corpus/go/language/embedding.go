package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Animal struct{ Name string }

func (a Animal) String() string      { return "animal " + a.Name }
func (a *Animal) Rename(name string) { a.Name = name }

type Dog struct {
	Animal
	Tricks int
}

type Kennel struct {
	*Dog
	Name string
}

type Renamer interface{ Rename(string) }

type Money struct{ Pence int }

func (m *Money) String() string { return fmt.Sprint(m.Pence, "p") }

func report(_ []byte) {
	dog := Dog{Animal{"Rex"}, 2}
	twin := dog
	dog.Rename("Fido")
	kennel := Kennel{&dog, "north"}
	kennel.Tricks++
	var renamer Renamer = kennel
	renamer.Rename("Bo")
	fmt.Println(dog, twin, dog.Name, dog.Tricks, kennel.Name, kennel.Dog.Name)
	describe := twin.String
	twin.Name = "changed"
	fmt.Println(describe(), Money{5}, &Money{5}, []*Money{{7}})
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
