import { FUNCTIONS, isMainGuard, LOOPS, type Syntax } from "../syntax";
import type { Binding, Site } from "./scopes";

// A Python variable belongs to its whole function, and a TypeScript one to a block. A variable is
// declared where it is assigned if all that reads it follows in that block; else at the top.

export type Keyword = "const" | "let";

/** The part of the source in which a declaration is in force. */
interface Reach {
  site: Site;
  block: Syntax;
  from: number;
  keyword: Keyword;
}

/** The keyword for each site that declares the variable. Empty if it must stand at the top. */
export function planDeclarations(binding: Binding): Map<Syntax, Keyword> {
  const reaches: Reach[] = [];
  const covering = (node: Syntax): Reach | undefined =>
    reaches.findLast(
      (reach) =>
        reach.block.contains(node) &&
        (node.start >= reach.from || (isCaptured(node, binding) && !mayRunBefore(node, reach))),
    );

  for (const site of binding.sites) {
    const earlier = covering(site.identifier);
    const reach = earlier || site.scope !== binding.scope ? undefined : reachOf(site);
    if (earlier) {
      earlier.keyword = "let";
    } else if (reach) {
      reaches.push(reach);
    } else {
      return new Map();
    }
  }
  const captured = binding.uses.some((use) => isCaptured(use, binding));
  const fits = binding.uses.every(covering) && (!captured || closuresAgree(reaches, binding));
  return new Map(fits ? reaches.map(({ site, keyword }) => [site.identifier, keyword]) : []);
}

/** True if a function could be called between this mention in it and the variable's definition. */
function mayRunBefore(mention: Syntax, { block, site }: Reach): boolean {
  const isBetween = ({ end }: Syntax): boolean => mention.end <= end && end <= site.owner.start;
  const acts = (statement: Syntax): boolean =>
    statement.is("with_statement") || statement.parts[0]?.is("call") || isMainGuard(statement);
  return block.parts.some((statement) => isBetween(statement) && acts(statement));
}

function reachOf(site: Site): Reach | undefined {
  const { kind, owner } = site;
  if (kind === "loop") {
    return { site, block: owner.get("body"), from: owner.get("right").end, keyword: "const" };
  }
  if (owner.parent?.is("except_clause")) {
    return { site, block: owner.parent, from: owner.end, keyword: "const" };
  }
  if (kind === "assignment" || kind === "definition") {
    const from = kind === "definition" ? owner.get("body").start : owner.end;
    return { site, block: blockOf(owner), from, keyword: "const" };
  }
  return undefined;
}

/** The block that a statement ends up in: a `with` and the main guard open none of their own. */
function blockOf(node: Syntax): Syntax {
  const block = node.closest("block", "module")!;
  const owner = block.parent;
  return owner && (owner.is("with_statement") || isMainGuard(owner)) ? blockOf(owner) : block;
}

/** True if a function nested in the variable's scope mentions it here. */
export function isCaptured(mention: Syntax, { scope }: Binding): boolean {
  for (let fn = mention.closest(...FUNCTIONS); fn; fn = fn.closest(...FUNCTIONS)) {
    if (fn.get("body").contains(mention)) {
      return fn !== scope.node && scope.node.contains(fn);
    }
  }
  return false;
}

/** Python's closures share one variable, over all its assignments and all turns of a loop. */
function closuresAgree([{ block }, ...others]: Reach[], { scope }: Binding): boolean {
  const loop = block.closest(...LOOPS);
  return others.length === 0 && !(loop && scope.node.contains(loop));
}
