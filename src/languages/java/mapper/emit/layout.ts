import type { Node } from "web-tree-sitter";
import { classCode, memberCode } from "./classes/class";
import { isClassDeclaration, isComment } from "../syntax";
import { extendsClass } from "../types/relations";
import type { ClassInfo } from "../types/types";
import type { Dependency, Program } from "./program";

// Java loads a class when it is first needed; a module runs from top to bottom. So declarations
// keep their order, except that each comes after what it needs while it is being set up.

/** One declaration at the top of the module. */
interface Unit {
  code: string;
  owner: ClassInfo;
  declares: Dependency[];
  uses: Set<Dependency>;
  kind: "class" | "function" | "value";
  /** It runs code as soon as the module reaches it. */
  isEager: boolean;
}

/** Translates classes, with their nested ones, into declarations at the top of the module, but for one member. */
export function layOut(classes: ClassInfo[], program: Program, leftOut?: Node): string {
  const units = classes.flatMap((info) => unitsOf(info, program, leftOut));
  return inWorkingOrder(units)
    .map(({ code, kind }, index, all) =>
      kind === "value" && all[index + 1]?.kind === "value" ? `${code}\n` : `${code}\n\n`,
    )
    .join("");
}

function unitsOf(info: ClassInfo, program: Program, leftOut?: Node): Unit[] {
  const { node: declaration, body, isFlattened } = info.source!;
  const unit = (
    node: Node,
    kind: Unit["kind"],
    declares: Dependency[],
    translate: () => string,
  ): Unit => {
    const lead = program.comments.before(node);
    const { code, used } = program.watch(translate);
    const isEager = kind === "value" || (kind === "class" && !isFlattened && hasStaticSetUp(info));
    return {
      code: code && lead + (kind === "class" ? "" : program.comments.leftIn(node)) + code,
      owner: info,
      declares,
      uses: used,
      kind,
      isEager,
    };
  };
  const members = body
    .filter((node) => !isComment(node) && node !== leftOut)
    .flatMap((node) => {
      if (isClassDeclaration(node)) {
        return [...info.nested.values()]
          .filter(({ source }) => source!.node === node)
          .flatMap((nested) => unitsOf(nested, program, leftOut));
      }
      const declares = [...info.fields, ...info.methods].filter((each) => each.node === node);
      if (!isFlattened || declares.some(({ isStatic }) => !isStatic)) {
        return [];
      }
      return unit(node, node.type === "method_declaration" ? "function" : "value", declares, () =>
        memberCode(node, info),
      );
    });
  const own =
    isFlattened && info.kind !== "interface"
      ? []
      : [unit(declaration, "class", [info], () => classCode(info))];
  return [...own, ...members].filter(({ code }) => code !== "");
}

function hasStaticSetUp({ fields, source }: ClassInfo): boolean {
  return (
    fields.some(({ isStatic }) => isStatic) ||
    source!.body.some(({ type }) => type === "static_initializer")
  );
}

function inWorkingOrder(units: Unit[]): Unit[] {
  const declaring = new Map(
    units.flatMap((unit) => unit.declares.map((each) => [each, unit] as const)),
  );
  const unitsFor = (dependencies: Iterable<Dependency>): Unit[] =>
    [...dependencies].flatMap((each) => declaring.get(each) ?? []);
  const placed = new Set<Unit>();
  const waiting = new Set<Unit>();

  /** All that running a unit's code may come to use. */
  const reach = (unit: Unit): Unit[] => {
    const found = new Set(unitsFor(unit.uses));
    found.forEach((each) => unitsFor(each.uses).forEach((next) => found.add(next)));
    return units.filter((each) => found.has(each));
  };
  const mustWait = (unit: Unit): boolean =>
    [...waiting].some(
      (other) =>
        other.kind === unit.kind &&
        (unit.kind === "class"
          ? extendsClass(unit.owner, other.owner)
          : unit.owner === other.owner && units.indexOf(unit) > units.indexOf(other)),
    );
  const place = (unit: Unit): void => {
    if (placed.has(unit) || waiting.has(unit) || mustWait(unit)) {
      return;
    }
    waiting.add(unit);
    const parents = unit.kind === "class" ? unit.owner.supertypes.map(({ info }) => info) : [];
    [
      ...unitsFor(parents),
      ...(unit.isEager ? reach(unit).filter(({ kind }) => kind !== "function") : []),
    ].forEach(place);
    waiting.delete(unit);
    placed.add(unit);
  };
  units.forEach(place);
  return [...placed];
}
