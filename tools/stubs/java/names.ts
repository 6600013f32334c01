import type { Node } from "web-tree-sitter";
import { SCHEMAS_MODULE } from "../../../src/languages/java/mapper/library/compiled";
import { field, parts } from "../../../src/languages/shared/mapper/nodes";
import { fail, type ClassStub } from "./read";

/** What the names in stubs mean. Stubs have no imports. */
export class Names {
  readonly #byQualifiedName = new Map<string, ClassStub>();
  readonly #byKey = new Map<string, ClassStub>();

  constructor(private readonly classes: ClassStub[]) {
    for (const stub of classes) {
      const key = this.keyOf(stub);
      if (this.#byKey.has(key)) {
        fail(stub, `${key} is declared in ${this.#byKey.get(key)!.path} too; keep one`);
      }
      this.#byKey.set(key, stub);
      this.#byQualifiedName.set(stub.qualifiedName, stub);
    }
  }

  /** Beam has a `Filter` for schemas too, and a plain `Filter` means the other. */
  keyOf(stub: ClassStub): string {
    const stepsAside =
      stub.module === SCHEMAS_MODULE &&
      this.classes.some((each) => each !== stub && each.nameInPackage === stub.nameInPackage);
    return stepsAside ? stub.qualifiedName : stub.nameInPackage;
  }

  /** A type as the words of `CompiledTypes`. */
  wordsOf(node: Node, owner: ClassStub, variables: string[]): string[] {
    const inner = (each: Node): string[] => this.wordsOf(each, owner, variables);
    const [first, second] = parts(node);
    switch (node.type) {
      case "array_type":
        return [...field(node, "dimensions").text.match(/\[\]/g)!, ...inner(first)];
      case "generic_type":
        return this.#classWords(first, parts(second).map(inner), owner);
      case "annotated_type":
        return inner(second);
      case "wildcard":
        return first ? inner(parts(node).at(-1)!) : ["?"];
      case "type_identifier":
      case "scoped_type_identifier":
        return variables.includes(node.text) ? [node.text] : this.#classWords(node, [], owner);
      default:
        return [node.text];
    }
  }

  #classWords(node: Node, args: string[][], owner: ClassStub): string[] {
    const stub = this.#find(node, owner);
    return [this.keyOf(stub), ...stub.typeParameters.flatMap((_, index) => args[index] ?? "?")];
  }

  /** Looks in the classes around the name, then in its package, then in all the stubs. */
  #find(node: Node, owner: ClassStub): ClassStub {
    const homes = (stub?: ClassStub): string[] =>
      stub ? [stub.qualifiedName, ...homes(stub.outer)] : [owner.packageName];
    const found =
      homes(owner)
        .map((home) => this.#byQualifiedName.get(`${home}.${node.text}`))
        .find(Boolean) ?? this.#byKey.get(node.text);
    return (
      found ??
      fail({ path: owner.path, node }, `no stub declares ${node.text}; check it, or add one`)
    );
  }
}
