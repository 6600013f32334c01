import type { Node } from "web-tree-sitter";
import { variableValue } from "../expressions/names";
import { lazy, REFUSED, Scope, value, type Meaning, type Value } from "../../types/scope";
import { variableSpec } from "../statements/declarations";
import { fields, optional, parametersOf, specsOf } from "../../syntax";
import type { Translation } from "../translation";
import { hasParameters } from "../../types/inference";
import { signatureOf } from "../type-literals";
import { UNKNOWN, type Type } from "../../types/types";
import { constantsOf } from "./constants";
import { functionCode, isInlined } from "./functions";
import { generic } from "./generics";
import { declaredType } from "./types";
import { field } from "../../../../shared/mapper/nodes";

/** One function, type, or line of variables or constants, at the top level of a package. */
export interface Unit {
  node: Node;
  names: string[];
  /** What this scope has borrowed is what the unit depends on. */
  scope: Scope;
  /** Its TypeScript, once it has been evaluated and nothing is pending. */
  output: string[];
  /** What its names mean. */
  evaluate(): Map<string, Meaning>;
}

/** Declares a package's names in its scope. Nothing is translated until it is used or evaluated. */
export function declarePackage(cx: Translation, declarations: Node[], scope: Scope): Unit[] {
  const methods = new Map<string, Node[]>();
  for (const method of declarations.filter(({ type }) => type === "method_declaration")) {
    methods.set(receiverName(method), [...(methods.get(receiverName(method)) ?? []), method]);
  }
  const units = declarations.flatMap((declaration) => {
    const group =
      declaration.type === "function_declaration" ? [declaration] : specsOf(declaration);
    return declaration.type === "method_declaration"
      ? []
      : group.map((node) => unitOf(cx, node, group, methods, scope));
  });
  for (const { node, names, evaluate } of units) {
    for (const name of names.filter((each) => each !== "init")) {
      if (scope.has(name)) {
        cx.invalid(node, `\`${name}\` is redeclared`, "rename or remove one of the two");
      } else if (cx.isStrict && scope.parent!.has(name)) {
        cx.invalid(node, `\`${name}\` is already declared by an import`, "give this another name");
      }
      scope.define(name, () => evaluate().get(name) ?? REFUSED);
      cx.facts.topNames.add(name);
    }
  }
  for (const [name, orphans] of methods) {
    if (!units.some(({ node, names }) => node.type === "type_spec" && names.includes(name))) {
      units.push(...orphans.map((method) => orphanUnit(cx, method, scope)));
    }
  }
  return units;
}

/** A fragment may show a method without its type. It is then shown as a function. */
function orphanUnit(cx: Translation, method: Node, outer: Scope): Unit {
  const [scope, output, receiver] = [new Scope(outer), [] as string[], field(method, "receiver")];
  const [name] = receiver.descendantsOfType("type_identifier");
  const evaluate = (): Map<string, Meaning> => {
    if (name && parametersOf(receiver).length === 1 && cx.supply?.(name)) {
      const { head, body } = cx.within(scope, undefined, () =>
        functionCode(cx, method, signatureOf(cx, method), UNKNOWN),
      );
      output.push(`function ${cx.nameFor(field(method, "name").text)}${head} {\n${body}}`);
    } else {
      cx.invalid(
        receiver,
        "A method's type must be declared in this program",
        "declare it with `type`",
      );
    }
    return new Map();
  };
  return { node: method, names: [], scope, output, evaluate };
}

function receiverName(method: Node): string {
  const receivers = parametersOf(field(method, "receiver"));
  return receivers.length === 1 ? receivers[0].type.text.replace(/^\*\s*|\[.*/gs, "") : "";
}

function unitOf(
  cx: Translation,
  node: Node,
  group: Node[],
  methods: Map<string, Node[]>,
  outer: Scope,
): Unit {
  const names = fields(node, "name").flatMap(({ text }) => (text === "_" ? [] : text));
  const [scope, output] = [new Scope(outer), [] as string[]];
  const meanings = (): [string, Meaning][] => {
    switch (node.type) {
      case "function_declaration":
        return [[names[0], declaredFunction(cx, node, output)]];
      case "const_spec":
        return declaredConstants(cx, node, group, output);
      case "var_spec":
        return declaredVariables(cx, node, output);
      default:
        return [
          [
            names[0],
            declaredType(
              cx,
              node,
              methods.get(names[0]) ?? [],
              output,
              names[0] ?? cx.freshName("_"),
            ),
          ],
        ];
    }
  };
  const evaluate = lazy(
    () => new Map(cx.within(scope, undefined, meanings)),
    () => {
      cx.invalid(node, `\`${names[0]}\` is defined by itself`, "break the cycle");
      return new Map<string, Meaning>();
    },
  );
  return { node, names, scope, output, evaluate };
}

function declaredFunction(cx: Translation, node: Node, output: string[]): Meaning {
  const { text } = field(node, "name");
  const declare = (scope: Scope, name: string, typeArguments: Type[]): Value =>
    cx.within(scope, undefined, () => {
      const signature = signatureOf(cx, node);
      const isBare = signature.params.length + signature.results.length === 0;
      if (cx.isStrict && /^(main|init)$/.test(text) && !isBare) {
        const message = `func ${text} must have no arguments and no return values`;
        cx.invalid(field(node, "name"), message, `write \`func ${text}() {\``);
      }
      const code =
        name === "_" || (name === "init" && !cx.claim(name))
          ? cx.freshName(name)
          : cx.nameFor(name);
      if (!typeArguments.some(hasParameters)) {
        cx.pending.push(() => {
          const { head, body } = cx.within(scope, undefined, () =>
            functionCode(cx, node, signature),
          );

          if (isInlined(cx, node)) {
            output.push(body.trimEnd());
          } else if (name !== "init" || body.replace(/\/\/.*/g, "").trim()) {
            // An `init` that only registers has nothing left to do, and is left out.
            output.push(`function ${code}${head} {\n${body}}`);
          }
        });
      }
      // The instances of a generic share their source, but not their signature.
      return value(code, signature, { source: typeArguments.length === 0 ? node : undefined });
    });
  return optional(node, "type_parameters")
    ? generic(cx, node, text, declare)
    : declare(cx.scope, text, []);
}

function declaredConstants(
  cx: Translation,
  spec: Node,
  group: Node[],
  output: string[],
): [string, Meaning][] {
  return constantsOf(cx, spec, group).map(([{ text }, { code, type, constant }]) => {
    output.push(`const ${cx.nameFor(text)} = ${code};`);
    return [text, value(cx.nameFor(text), type, { constant })];
  });
}

function declaredVariables(cx: Translation, spec: Node, output: string[]): [string, Meaning][] {
  const declared: [string, Meaning][] = [];
  const code = variableSpec(cx, spec, (node, type) => {
    const variable = variableValue({
      node,
      code: cx.nameFor(node.text),
      type,
      facts: cx.facts.of(node),
    });
    declared.push([node.text, variable]);
    return variable;
  });
  output.push(cx.mark(spec) + code);
  return declared;
}
