import { note, quote } from "../../../shared/mapper/emitter";
import { libraryEntry } from "../library";
import { COMPREHENSIONS, DEFINITIONS, LOOPS, type Syntax } from "../syntax";
import { isCaptured } from "../types/declarations";
import { isReached } from "../types/reach";
import type { Binding } from "../types/scopes";
import type { Translation } from "./translation";

// A variable that is declared where it is assigned always has a value when it is read. One that is
// declared at the top of its scope starts as `UNSET`, and each read looks for that.

export function isHoisted(t: Translation, binding: Binding): boolean {
  return (
    !binding.scope.node.is("class_definition", ...COMPREHENSIONS) &&
    binding.sites[0].kind !== "parameter" &&
    t.program.importedPath(binding) === undefined &&
    t.planOf(binding).size === 0
  );
}

/** What follows a hoisted variable's name. In a module, a built-in shows until it is replaced. */
export function startingValue(t: Translation, { name, scope, sites, uses }: Binding): string {
  const builtIn = scope.node.is("module") ? libraryEntry(name) : undefined;
  return builtIn && uses.some(({ start }) => start < sites[0].owner.end)
    ? ` = ${t.useEntry(builtIn)}`
    : note(` = ${t.check("checks.UNSET")}`);
}

/** Translates the reading of a variable, whose name in TypeScript is `code`. */
export function reading(t: Translation, identifier: Syntax, code: string): string {
  const test = testFor(t, identifier);
  return test ? note(`(${test}, `) + code + note(")") : code;
}

/** What goes before `variable += value`. */
export function beforeUpdate(t: Translation, identifier: Syntax): string {
  const test = testFor(t, identifier);
  return test ? note(`${test};`) : "";
}

function testFor(t: Translation, identifier: Syntax): string | undefined {
  const binding = t.program.scopes.bindingOf(identifier);
  if (!binding || binding.isImported || !isHoisted(t, binding)) {
    return undefined;
  }
  const { name, scope } = binding;
  const isLocal = !scope.node.is("module") && !isCaptured(identifier, binding);
  const hint = cure(identifier, binding);
  const hidesBuiltIn = scope.node.is("module") && libraryEntry(name);
  if (!hidesBuiltIn && comesTooEarly(identifier, binding) && isReached(t.program, identifier)) {
    const message = isLocal
      ? `cannot access local variable '${name}' where it is not associated with a value`
      : `name '${name}' is not defined`;
    return t.fail(identifier, {
      error: isLocal ? "UnboundLocalError" : "NameError",
      message,
      hint,
    });
  }
  const failure = `${t.check("checks.unset")}(${quote(name)}, ${isLocal}, ${quote(hint)})`;
  return `typeof ${t.local(name)} === "symbol" && ${failure}`;
}

/** True if no assignment can have run before. */
function comesTooEarly(use: Syntax, binding: Binding): boolean {
  const holder = use.closest(...DEFINITIONS, ...COMPREHENSIONS, "module");
  return (
    holder === binding.scope.node &&
    !use.closest(...LOOPS) &&
    binding.sites.every(({ scope, owner, identifier }) => {
      const isAssigned = owner.is("assignment", "augmented_assignment");
      const from = isAssigned ? owner.end : identifier.start;
      // In `x if (x := ...) else y`, what stands later runs first.
      return scope === binding.scope && !owner.is("named_expression") && from > use.start;
    })
  );
}

function cure(use: Syntax, { name, scope, sites }: Binding): string {
  const outer = scope.chain
    .slice(1)
    .find(({ node, names }) => !node.is("class_definition") && names.has(name));
  if (outer && sites.every(({ owner }) => owner.end > use.start)) {
    const keyword = outer.node.is("module") ? "global" : "nonlocal";
    return `assigning \`${name}\` makes it this function's own; give it a first value here, or declare \`${keyword} ${name}\``;
  }
  if (sites.every(({ kind }) => kind === "update")) {
    return `give it a first value before it is updated, such as \`${name} = 0\``;
  }
  return sites[0].owner.end > use.start
    ? `\`${name}\` gets its value further down; move that above the code that uses it`
    : `no assignment to \`${name}\` ran before this line; give it a value on every path, with an \`else\` or a default`;
}
