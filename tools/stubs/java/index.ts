import type { Declaration, Declarations } from "../../../src/languages/shared/stubs/types";
import type { CompiledStubs } from "../types";
import { compileLibrary } from "./library";
import { readAnnotationTypes, readStubs, type ClassStub, type MemberStub, type Stub } from "./read";

export default async function compileJava(stubs: Record<string, string>): Promise<CompiledStubs> {
  const classes = await readStubs(stubs);
  const declarations = declarationsOf(classes, await readAnnotationTypes(stubs));
  return { library: compileLibrary(classes), declarations };
}

function declarationsOf(
  classes: ClassStub[],
  annotationTypes: (Stub & { owner: string })[],
): Declarations {
  const declarations: Declarations = {};
  const add = (owner: string, stub: Stub, kind: Declaration["kind"]): void => {
    const { name, documentation } = stub;
    const siblings = (declarations[owner] ??= []);
    const overloaded = siblings.find((each) => each.name === name && each.kind === kind);
    if (!overloaded) {
      siblings.push({ name, kind, signatures: [signatureOf(stub)], documentation });
      return;
    }
    overloaded.signatures.push(signatureOf(stub));
    if (!overloaded.documentation.includes(documentation)) {
      overloaded.documentation += `\n\n${documentation}`;
    }
  };
  for (const stub of classes) {
    add(stub.outer?.qualifiedName ?? stub.packageName, stub, "class");
    stub.members.forEach((member) => add(stub.qualifiedName, member, kindOf(member)));
  }
  annotationTypes.forEach((stub) => add(stub.owner, stub, "class"));
  const packages = Object.keys(declarations).filter((owner) => !/[A-Z]/.test(owner));
  declarations[""] = packages.map((name) => ({
    name,
    kind: "module",
    signatures: [`package ${name}`],
    documentation: "",
  }));
  return declarations;
}

function kindOf({ parameters, isStatic }: MemberStub): Declaration["kind"] {
  if (!parameters) {
    return "constant";
  }
  return isStatic ? "function" : "method";
}

/** A declaration without its annotations and its body. */
function signatureOf({ node }: Stub): string {
  const end = node.childForFieldName("body")?.startIndex ?? node.endIndex;
  return node.text
    .slice(0, end - node.startIndex)
    .replace(/@(?!interface\b)\w+(\("(\\.|[^"\\])*"\))?\s*|;$/g, "")
    .trim();
}
