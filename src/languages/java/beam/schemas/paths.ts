// A path names a field, as `port`, `boat.name` or `boat.*` do.

import { asRow, Row, rowOf, type Entry } from "./row";

/** A selected value, with the whole path that it had. */
type Selected = [path: string[], value: unknown];

export function valueAt(row: Row, path: string): unknown {
  return path
    .split(".")
    .reduce<unknown>((value, name) => (value === null ? null : asRow(value).getValue(name)), row);
}

/** Beam lifts nested fields to the top, and puts them after the others. */
export function select(row: Row, paths: string[], names = new Map<string, string>()): Row {
  const selected = selectFrom(
    row,
    paths.map((path) => path.split(".")),
  );
  return rowOf(selected.map(([path, value]) => [names.get(path.join(".")) ?? path.at(-1)!, value]));
}

/** The paths of all the fields, going into the nested rows for which `opens` holds. */
export function pathsOf(row: Row, opens: (path: string) => boolean, prefix = ""): string[] {
  return row
    .entries()
    .flatMap(([name, value]) =>
      value instanceof Row && opens(prefix + name)
        ? pathsOf(value, opens, `${prefix}${name}.`)
        : prefix + name,
    );
}

export function renamed(row: Row, names: Map<string, string>, prefix = ""): Row {
  const entries = row
    .entries()
    .map(([name, value]): Entry => [
      names.get(prefix + name) ?? name,
      value instanceof Row ? renamed(value, names, `${prefix}${name}.`) : value,
    ]);
  return rowOf(entries);
}

function selectFrom(row: Row | null, paths: string[][]): Selected[] {
  const own = paths
    .filter((path) => path.length === 1)
    .flatMap(([name]) => (name === "*" ? (row?.getSchema().getFieldNames() ?? []) : name));
  const deeper = paths.filter((path) => path.length > 1);
  const inner = [...new Set(deeper.map(([name]) => name))].flatMap((parent) => {
    const child = row && row.getValue(parent);
    const rest = deeper.filter(([name]) => name === parent).map((path) => path.slice(1));
    return selectFrom(child === null ? null : asRow(child), rest).map(([path, value]): Selected => [
      [parent, ...path],
      value,
    ]);
  });
  return [
    ...[...new Set(own)].map((name): Selected => [[name], row && row.getValue(name)]),
    ...inner,
  ];
}
