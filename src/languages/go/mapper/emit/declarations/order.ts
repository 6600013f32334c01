import type { Unit } from "./package";

/**
 * The units in their own order, except that what a variable or constant needs comes before it.
 * Go lets them stand in any order, and TypeScript runs them from the top.
 */
export function inRunningOrder(units: Unit[]): Unit[] {
  const byName = new Map(units.flatMap((unit) => unit.names.map((name) => [name, unit] as const)));
  const [ordered, started] = [new Set<Unit>(), new Set<Unit>()];

  const place = (unit: Unit): void => {
    if (started.has(unit)) {
      return;
    }
    started.add(unit);
    if (/^(var|const)_spec$/.test(unit.node.type)) {
      const needed = new Set([unit]);
      for (const { scope } of needed) {
        scope.borrowed.forEach((name) => needed.add(byName.get(name) ?? unit));
      }
      const isEarly = (other: Unit): boolean =>
        needed.has(other) && other.node.type !== "function_declaration";
      const early = units.filter(isEarly);
      // A type needs nothing, and a variable may need a type that it never names.
      early.filter(({ node }) => node.type === "type_spec").forEach(place);
      early.forEach(place);
    }
    ordered.add(unit);
  };
  units.forEach(place);
  return [...ordered];
}
