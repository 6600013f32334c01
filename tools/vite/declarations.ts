import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, posix, relative, sep } from "node:path";
import { flavourModules, SOURCE_ROOT } from "../../src/runtime/build/flavour-modules";
import { WORKSPACE, type Declarations } from "../../src/ui/editor/typing/settings";

const LIBRARY = "file:///library";
const PACKAGES = join(SOURCE_ROOT, "../node_modules");
const IMPORT = /(?:^(?:import|export) .* from |^import |\bimport\()"([^"]+)"/gm;
const DEFAULT_EXPORT = /^export (default\b|\{[^}]*\bdefault\s*[,}])/m;

/** The flavours' types and documentation, made from their source, as the editor mounts them. */
export function generateDeclarations(): Declarations {
  const modules = flavourModules();
  const folder = mkdtempSync(join(tmpdir(), "pipeschool-declarations-"));
  const declarations: Declarations = {
    [`${LIBRARY}/globals.d.ts`]: read(SOURCE_ROOT, "ui/editor/typing/sandbox-globals.d.ts.txt"),
  };

  /** Takes a module and all that its types mention; the rest of what was emitted is left out. */
  function collect(module: string): string {
    const file = [`${module}.d.ts`, `${module}/index.d.ts`].find((path) =>
      existsSync(join(folder, path)),
    );
    if (!file) throw new Error(`tsc emitted no declarations for ${module}; run npm run typecheck`);
    const address = `${LIBRARY}/${file}`;
    if (!(address in declarations)) {
      declarations[address] = read(folder, file);
      for (const [, path] of declarations[address].matchAll(IMPORT)) {
        if (path.startsWith(".")) collect(posix.join(posix.dirname(file), path));
        else Object.assign(declarations, packageDeclarations(path));
      }
    }
    return declarations[address];
  }

  try {
    emitDeclarations([...modules.values()], folder);
    for (const [specifier, file] of modules) {
      const module = relative(SOURCE_ROOT, file).replaceAll(sep, "/").replace(/\.ts$/, "");
      const exports = DEFAULT_EXPORT.test(collect(module)) ? ["*", "{ default }"] : ["*"];
      const home = `${WORKSPACE}/node_modules/${specifier}`;
      const target = posix.relative(home, `${LIBRARY}/${module}`);
      declarations[`${home}/index.d.ts`] = exports
        .map((what) => `export ${what} from "${target}";`)
        .join("\n");
    }
    return declarations;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function emitDeclarations(files: string[], folder: string): void {
  const project = join(folder, "tsconfig.json");
  const compilerOptions = {
    rootDir: SOURCE_ROOT,
    outDir: folder,
    types: [],
    noCheck: true,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  };
  const base = join(SOURCE_ROOT, "../tsconfig.json");
  writeFileSync(project, JSON.stringify({ extends: base, compilerOptions, files, include: [] }));
  const home = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  spawnSync(process.execPath, [join(home, "bin/tsc"), "--project", project], { stdio: "inherit" });
}

function packageDeclarations(name: string): Declarations {
  const files = readdirSync(join(PACKAGES, name)).filter((file) => file.endsWith(".d.ts"));
  return Object.fromEntries(
    files.map((file) => [`${LIBRARY}/node_modules/${name}/${file}`, read(PACKAGES, name, file)]),
  );
}

function read(...path: string[]): string {
  return readFileSync(join(...path), "utf8");
}
