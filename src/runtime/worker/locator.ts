import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { originalPosition } from "../../languages/shared/mappings";
import type { Position } from "../../model/problem";
import { HEAD_LINES, type CompiledProgram } from "../job";

/** Finds places in what the learner wrote, from places in the script that runs. */
export class Locator {
  /** What stack traces call the program's script, once it is loaded. */
  scriptName?: string;
  #map?: TraceMap;

  constructor(private readonly program: CompiledProgram) {}

  /** The innermost call on the error's stack that is the learner's own. */
  locate(error: unknown): Position | undefined {
    const stack = (error as { stack?: unknown } | null | undefined)?.stack;
    if (typeof stack !== "string" || !this.scriptName) {
      return undefined;
    }
    for (const frame of stack.split(`${this.scriptName}:`).slice(1)) {
      const [, line, column] = /^(\d+):(\d+)/.exec(frame)?.map(Number) ?? [];
      const position =
        line > HEAD_LINES && this.original(this.#uninstrumented(line - HEAD_LINES, column));
      if (position) {
        return position;
      }
    }
    return undefined;
  }

  /** Follows a place in the compiled code back through esbuild, and then through the mapper. */
  original(compiled: Position): Position | undefined {
    const { sourceMap, mappings } = this.program;
    this.#map ??= new TraceMap(sourceMap);
    const { line, column } = originalPositionFor(this.#map, {
      line: compiled.line,
      column: Math.max(0, compiled.column - 1),
    });
    if (line === null) {
      return undefined;
    }
    const typescript = { line, column: column + 1 };
    return mappings ? originalPosition(mappings, typescript) : typescript;
  }

  #uninstrumented(line: number, column: number): Position {
    for (const added of this.program.instrumentation?.additions ?? []) {
      if (added.line === line && added.column < column) {
        column = Math.max(added.column, column - added.length);
      }
    }
    return { line, column };
  }
}
