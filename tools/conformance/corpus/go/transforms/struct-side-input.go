package main

import (
	"context"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/transforms/top"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Person struct{ Name, City, Country string }

func addCountry(person Person, cities func(*string, *string) bool, emit func(Person)) {
	var city, country string
	for cities(&city, &country) {
		if person.City == city {
			emit(Person{Name: person.Name, City: city, Country: country})
			break
		}
	}
}

func cities(_ []byte, emit func(string, string)) {
	emit("Oslo", "Norway")
	emit("Cork", "Ireland")
}

func longest(name string, ranked []string) string { return name + " after " + ranked[0] }

func shorter(a, b string) bool { return len(a) < len(b) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	people := beam.Create(s, Person{Name: "Ann", City: "Cork"}, Person{Name: "Bo", City: "Lima"})
	debug.Print(s, beam.ParDo(s, addCountry, people, beam.SideInput{Input: beam.ParDo(s, cities, beam.Impulse(s))}))
	names := beam.ParDo(s, func(p Person) string { return p.Name }, people)
	debug.Print(s, beam.ParDo(s, longest, names, beam.SideInput{Input: beam.Explode(s, top.Largest(s, names, 1, shorter))}))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
