// The type errors that the editor would show, without a browser: the same checker, settings and
// declarations. From a shell: npx tsx tools/editor-diagnostics.ts FILE...

import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { readProgram } from "../src/cli/read-program";
import { formatProblem } from "../src/cli/report";
import { locator } from "../src/course/problems";
import type { Problem } from "../src/model/problem";
import { generateDeclarations } from "./vite/declarations";
import { modelPath, typeCheckerSettings } from "../src/ui/editor/typing/settings";

interface Diagnostic {
  code: number;
  start?: number;
  messageText: unknown;
}

interface LanguageService {
  getSyntacticDiagnostics(file: string): Diagnostic[];
  getSemanticDiagnostics(file: string): Diagnostic[];
}

interface MonacoTypeScript {
  create(context: object, settings: object): { getLanguageService(): LanguageService };
  flattenDiagnosticMessageText(message: unknown, newline: string): string;
}

const FILE = modelPath("program");

let check: ((source: string) => Problem[]) | undefined;

/** The first call takes seconds, to make the declarations; each later one is quick. */
export function editorDiagnostics(source: string): Problem[] {
  check ??= createChecker();
  return check(source);
}

function createChecker(): (source: string) => Problem[] {
  // `require` keeps these megabytes away from the test runner's transforms.
  const require = createRequire(import.meta.url);
  const { create, flattenDiagnosticMessageText }: MonacoTypeScript = {
    ...require("monaco-editor/languages/features/typescript/tsWorker"),
    ...require("monaco-editor/languages/features/typescript/lib/typescriptServices"),
  };
  let text = "";
  const model = { uri: { path: FILE, toString: () => FILE }, version: 0, getValue: () => text };
  const context = { getMirrorModels: () => [model] };
  const service = create(context, typeCheckerSettings(generateDeclarations())).getLanguageService();

  return (source) => {
    text = source;
    model.version++;
    const positionAt = locator(source);
    return [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)].map(
      ({ code, start = 0, messageText }) => ({
        message: `${flattenDiagnosticMessageText(messageText, "\n")} (TS${code})`,
        position: positionAt(start),
      }),
    );
  };
}

/** For Java, Python and Go, positions are those in what `pipeschool map` prints. */
async function diagnose(file: string): Promise<Problem[]> {
  const { source, language } = readProgram(file);
  if (language === "typescript") {
    return editorDiagnostics(source);
  }
  const { nodeMapper } = await import("../src/languages/node");
  const { formatTypeScript } = await import("../src/languages/shared/mapper/format");
  const mapped = await nodeMapper.map(source, language);
  return mapped.ok ? editorDiagnostics(await formatTypeScript(mapped.code)) : mapped.problems;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const file of process.argv.slice(2)) {
    for (const problem of await diagnose(file)) {
      console.log(formatProblem(file, problem));
      process.exitCode = 1;
    }
  }
}
