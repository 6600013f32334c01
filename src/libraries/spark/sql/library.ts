import type { parse } from "pgsql-ast-parser";

/** Where `install.ts` leaves the parser. A global, since the two are bundled apart. */
export const SQL_LIBRARY = Symbol.for("pipeschool.sqlLibrary");

export interface SqlLibraryHolder {
  [SQL_LIBRARY]?: typeof parse;
}

/** Whether a program that imports `spark` names a method that takes SQL text. */
export function mayUseSql(source: string): boolean {
  return /\b(sql|expr|selectExpr)\b|\b(filter|where)\b(?!\(col\()/.test(source);
}
