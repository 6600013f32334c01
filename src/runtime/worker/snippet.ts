import type { Modules } from "./modules";

/** A lesson in any SDK may show these. */
const DIALECTS = ["kio", "spark"];

/**
 * Supplies the imports that a TypeScript fragment leaves out. They become globals, so whatever the
 * fragment imports or declares itself comes first, as do JavaScript's own names.
 */
export function supplyImports(modules: Modules, implied: string, code: string): void {
  const dialects = DIALECTS.filter((name) => new RegExp(`\\b${name}`, "i").test(code));
  for (const root of [...dialects, implied]) {
    const specifiers = modules.specifiers.filter((path) => `${path}/`.startsWith(`${root}/`));
    for (const module of specifiers.map(modules.require)) {
      Object.entries(module).forEach(([name, value]) => supply(name, value));
    }
  }
  const flavour = modules.require(implied);
  supply("beam", flavour.default ?? flavour);
}

function supply(name: string, value: unknown): void {
  if (!(name in globalThis)) {
    Object.assign(globalThis, { [name]: value });
  }
}
