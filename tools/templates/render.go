// Renders templates with Go's own text/template. It reads a JSON list of templates and writes,
// for each, its text for every SDK named in the arguments, or null if Go refuses it.
package main

import (
	"encoding/json"
	"log"
	"os"
	"strings"
	"text/template"
)

func render(source string, sdks []string) []string {
	parsed, err := template.New("lesson").Parse(source)
	if err != nil {
		return nil
	}
	var texts []string
	for _, sdk := range sdks {
		var text strings.Builder
		if parsed.Execute(&text, struct{ Sdk string }{sdk}) != nil {
			return nil
		}
		texts = append(texts, text.String())
	}
	return texts
}

func main() {
	var sources []string
	if err := json.NewDecoder(os.Stdin).Decode(&sources); err != nil {
		log.Fatal(err)
	}
	results := make([][]string, len(sources))
	for index, source := range sources {
		results[index] = render(source, os.Args[1:])
	}
	if err := json.NewEncoder(os.Stdout).Encode(results); err != nil {
		log.Fatal(err)
	}
}
