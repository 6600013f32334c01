package main

import (
	"context"
	"fmt"
	"reflect"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/debug"
)

type Boat struct {
	Name string
	crew int
}

func launch(name string) (string, Boat) { return "Oban", Boat{name, 4} }

func describe(port string, boats func(*Boat) bool) string {
	var boat Boat
	boats(&boat)
	return fmt.Sprint(boat.Name, " ", boat.crew)
}

func init() { beam.RegisterType(reflect.TypeOf(Boat{})) }

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	ports := beam.GroupByKey(s, beam.ParDo(s, launch, beam.Create(s, "Tern")))
	debug.Print(s, beam.ParDo(s, describe, ports))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
