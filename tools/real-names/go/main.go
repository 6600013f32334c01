// Prints, as JSON, the exported names of the packages and types that standard input lists.
// It runs in a module that requires Beam, and only parses their source.
package main

import (
	"encoding/json"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"log"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

type set = map[string]bool

type pkg struct {
	names   set
	methods map[string][]string
	types   map[string]declaredType
}

type declaredType struct {
	spec *ast.TypeSpec
	file *ast.File
}

var request struct {
	// Folders has the source folder of every package, by its import path.
	Folders map[string]string
	// Types has the wanted packages, each with its wanted types.
	Types map[string][]string
}

var loaded = map[string]*pkg{}

func main() {
	check(json.NewDecoder(os.Stdin).Decode(&request))
	names := map[string][]string{}
	for importPath, types := range request.Types {
		names[importPath] = exported(load(importPath).names)
		for _, name := range types {
			members := set{}
			addMembers(members, importPath, name, true)
			names[importPath+"."+name] = exported(members)
		}
	}
	check(json.NewEncoder(os.Stdout).Encode(names))
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func exported(names set) []string {
	maps.DeleteFunc(names, func(name string, _ bool) bool { return !token.IsExported(name) })
	return slices.AppendSeq([]string{}, maps.Keys(names))
}

func load(importPath string) *pkg {
	if loaded[importPath] != nil {
		return loaded[importPath]
	}
	p := &pkg{set{}, map[string][]string{}, map[string]declaredType{}}
	loaded[importPath] = p
	folder, err := build.ImportDir(request.Folders[importPath], 0)
	check(err)
	for _, name := range folder.GoFiles {
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(folder.Dir, name), nil, 0)
		check(err)
		for _, declaration := range file.Decls {
			p.add(declaration, file)
		}
	}
	return p
}

func (p *pkg) add(declaration ast.Decl, file *ast.File) {
	switch d := declaration.(type) {
	case *ast.FuncDecl:
		if d.Recv == nil {
			p.names[d.Name.Name] = true
		} else {
			_, receiver := nameOf(d.Recv.List[0].Type)
			p.methods[receiver] = append(p.methods[receiver], d.Name.Name)
		}
	case *ast.GenDecl:
		for _, spec := range d.Specs {
			switch s := spec.(type) {
			case *ast.TypeSpec:
				p.names[s.Name.Name] = true
				p.types[s.Name.Name] = declaredType{s, file}
			case *ast.ValueSpec:
				for _, name := range s.Names {
					p.names[name.Name] = true
				}
			}
		}
	}
}

// addMembers adds the fields and methods of a type, with those that it has from other types.
func addMembers(members set, importPath, name string, withMethods bool) {
	p := load(importPath)
	declared, found := p.types[name]
	if !found {
		return
	}
	if withMethods {
		for _, method := range p.methods[name] {
			members[method] = true
		}
	}
	follow := func(other ast.Expr, withMethods bool) {
		qualifier, name := nameOf(other)
		addMembers(members, pathOf(qualifier, declared.file, importPath), name, withMethods)
	}
	var fields []*ast.Field
	switch t := declared.spec.Type.(type) {
	case *ast.StructType:
		fields = t.Fields.List
	case *ast.InterfaceType:
		fields = t.Methods.List
	default:
		// Only an alias keeps the methods of the type that it is made from.
		follow(t, withMethods && declared.spec.Assign.IsValid())
	}
	_, isStruct := declared.spec.Type.(*ast.StructType)
	for _, field := range fields {
		for _, name := range field.Names {
			members[name.Name] = true
		}
		if field.Names == nil {
			follow(field.Type, true)
			if _, embedded := nameOf(field.Type); isStruct {
				members[embedded] = true
			}
		}
	}
}

// nameOf gives the name in a type such as *a.B[C], or "" for a type without one.
func nameOf(expression ast.Expr) (qualifier, name string) {
	switch e := expression.(type) {
	case *ast.Ident:
		return "", e.Name
	case *ast.SelectorExpr:
		return e.X.(*ast.Ident).Name, e.Sel.Name
	case *ast.StarExpr:
		return nameOf(e.X)
	case *ast.IndexExpr:
		return nameOf(e.X)
	case *ast.IndexListExpr:
		return nameOf(e.X)
	}
	return "", ""
}

func pathOf(qualifier string, file *ast.File, own string) string {
	for _, spec := range file.Imports {
		imported := strings.Trim(spec.Path.Value, `"`)
		name := path.Base(imported)
		if spec.Name != nil {
			name = spec.Name.Name
		}
		if name == qualifier {
			return imported
		}
	}
	return own
}
