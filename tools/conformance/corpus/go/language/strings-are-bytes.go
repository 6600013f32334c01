package main

import (
	"context"
	"fmt"
	"unicode/utf8"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/x/beamx"
)

func report(_ []byte) {
	word := "héllo🌊"
	fmt.Println(len(word), utf8.RuneCountInString(word), word[1], word[:3], []byte(word[:3]), []rune(word))
	for i, r := range word {
		fmt.Printf("%d %c %U %v\n", i, r, r, r)
	}
	for i := range "aé!" {
		fmt.Println("offset", i)
	}
	letters := []rune(word)
	for i, j := 0, len(letters)-1; i < j; i, j = i+1, j-1 {
		letters[i], letters[j] = letters[j], letters[i]
	}
	fmt.Println(string(letters), string(word[0]), string(word[1]), "\xc3\xa9\u00e9\101\t|", `a\n${b}`)
	fmt.Println("Z" < "a", "🌊" < "\uffee", "" < "a", word >= "h", min("b", "a"))
	fmt.Printf("%q %x %5s|%-7s|%.2s\n", word, "hé", "é", word, word)
	fmt.Println(string(append([]byte("ab"), "cé"...)))
}

func main() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()

	beam.ParDo0(s, report, beam.Impulse(s))

	if err := beamx.Run(context.Background(), p); err != nil {
		panic(err)
	}
}
