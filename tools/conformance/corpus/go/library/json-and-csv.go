package main

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Item struct {
	Name  string  `json:"name"`
	Price float64 `json:"price,omitempty"`
}

type Order struct {
	ID     int    `json:"id"`
	Items  []Item `json:"items"`
	Notes  map[string]string
	secret string
}

func report(_ []byte) {
	var order Order
	err := json.Unmarshal([]byte(`{"id": 7, "items": [{"name": "tea", "price": 2.5}, {"NAME": "<cup>"}], "secret": "x"}`), &order)
	fmt.Printf("%+v %v\n", order, err)
	text, _ := json.Marshal(order)
	fmt.Println(string(text))
	var open map[string]interface{}
	json.Unmarshal([]byte(`{"n": 3, "list": [1, "a"]}`), &open)
	fmt.Println(open, open["n"].(float64)/2, len(open["list"].([]interface{})))
	var items []Item
	fmt.Println(json.Unmarshal([]byte(`[{"name": "jam"}]`), &items), items)
	fmt.Println(json.Unmarshal([]byte(`{"id": "7"}`), &order))
	reader := csv.NewReader(strings.NewReader("a,\"b,\"\"c\"\"\"\n1,2\n"))
	records, err := reader.ReadAll()
	fmt.Printf("%q %v\n", records, err)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
