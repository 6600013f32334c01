import type { Refusals } from "../../../shared/mapper/refusals";
import { MUTATORS } from "../library/members";
import { argumentsOf, type Syntax } from "../syntax";
import { isTarget } from "./attributes";
import type { ClassModel } from "./classes";
import type { Program } from "./program";
import type { Binding, Site } from "./scopes";

// Real Beam pickles a pipeline's functions, with all that they refer to, and runs the copies. Here
// DoFns are copied too, but not the variables that code refers to. A program that could tell the
// difference has their changes undone, or is refused.

const COPIED_CLASSES = ["apache_beam.DoFn", "apache_beam.CombineFn"];

export function checkIsolation(program: Program, refusals: Refusals): void {
  const code = pipelineCode(program);
  const holder = (node: Syntax): Syntax | undefined => {
    const { parent } = node;
    return code.has(node) ? node : parent && holder(parent);
  };
  for (const binding of program.scopes.bindings) {
    const isInside = (node: Syntax): boolean =>
      holder(node)?.contains(binding.scope.node) === false;
    const change = changesOf(binding).find(isInside);
    const read = change && binding.uses.find((use) => use.start > change.start && !holder(use));
    refusals.losesChanges ||= Boolean(read);
    checkLateChanges(program, binding, refusals);
  }
}

function isCopied(model: ClassModel | undefined): model is ClassModel {
  return COPIED_CLASSES.includes(model?.root ?? "");
}

function workingMethods({ members }: ClassModel): Syntax[] {
  return [...members].flatMap(([name, method]) => (name === "__init__" ? [] : [method]));
}

/** The functions that Beam calls, and those that they call in turn. */
function pipelineCode(program: Program): Set<Syntax> {
  const code = new Set(program.classes.filter(isCopied).flatMap(workingMethods));
  for (const call of program.tree.module.search(["call"])) {
    const [first] = argumentsOf(call);
    if (
      first &&
      /^apache_beam\.(Map|FlatMap|Filter|ParDo|Combine)/.test(program.calledPath(call)!)
    ) {
      code.add(program.functionOf(first) ?? first);
    }
  }
  for (const fn of code) {
    const called = fn.search(["call"]).map((call) => program.functionOf(call.get("function")));
    called.forEach((other) => other && code.add(other));
  }
  return code;
}

/** The places that give a variable another value, or change the container in it. */
function changesOf({ sites, uses }: Binding): Syntax[] {
  const isChanged = (node: Syntax): boolean => {
    const parent = node.parent!;
    if (parent.is("subscript") && node.role === "value") {
      return isTarget(parent) || isChanged(parent);
    }
    return node.role === "object" && MUTATORS.has(parent.get("attribute").text);
  };
  const assigned = sites.filter(({ kind }) => kind !== "definition");
  return [...assigned.map(({ identifier }) => identifier), ...uses.filter(isChanged)];
}

/** A DoFn is copied as soon as `ParDo` gets it, so it misses what is assigned later. */
function checkLateChanges(program: Program, binding: Binding, refusals: Refusals): void {
  if (binding.sites.length === 1 && binding.sites[0].kind !== "loop") {
    return;
  }
  for (const model of program.classes.filter(isCopied)) {
    const isOuter = !model.node.contains(binding.scope.node);
    const read = binding.uses.find((use) => workingMethods(model).some((one) => one.contains(use)));
    const made = program.scopes
      .bindingOf(model.node.get("name"))!
      .uses.find((use) => !model.node.contains(use));
    const isLate = ({ identifier, owner, scope }: Site): boolean =>
      scope === binding.scope &&
      binding.scope.node.contains(made!) &&
      (owner.is("for_statement") ? owner.contains(made!) : identifier.start > made!.start);
    if (isOuter && read && made && !program.importedPath(binding) && binding.sites.some(isLate)) {
      const construct = `Reading \`${binding.name}\` in a class, while it changes outside`;
      refusals.unsupported(read.node, construct, "pass its value to the class's `__init__`");
    }
  }
}
