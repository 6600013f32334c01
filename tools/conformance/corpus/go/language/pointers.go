package main

import (
	"context"
	"fmt"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

type Node struct {
	Value int
	Next  *Node
}

type Box struct{ Inner Node }

func swap(a, b *int) { *a, *b = *b, *a }

func report(_ []byte) {
	x, y := 1, 2
	swap(&x, &y)
	count := new(int)
	*count += 3
	*count++
	numbers := []int{1, 2, 3}
	i := 0
	head := &numbers[i]
	i = 2
	*head = 10
	fmt.Println(x, y, *count, numbers, i)
	var list *Node
	for n := 1; n <= 3; n++ {
		list = &Node{n, list}
	}
	var reversed *Node
	for list != nil {
		list.Next, reversed, list = reversed, list, list.Next
	}
	for n := reversed; n != nil; n = n.Next {
		fmt.Println("node", n.Value)
	}
	node := Node{Value: 1}
	alias := &node
	node = Node{Value: 2}
	snapshot := *alias
	alias.Value++
	box := Box{}
	inner := &box.Inner
	box = Box{Node{Value: 8}}
	field := &node.Value
	*field *= 2
	fmt.Println(node, snapshot, alias, *alias, inner.Value, box, alias == &node, alias == &snapshot)
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
