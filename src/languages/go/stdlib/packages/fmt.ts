import type { Directive } from "../language/format-scalar";
import { formatValue, show } from "../language/format-value";
import { isError, nil, TextError, type error } from "../language/panics";
import { byteLength } from "../language/text";
import { qualifiedName, typeOf, untyped } from "../language/typed";
import { Stdout } from "./os";

/** Something that can describe itself. */
export interface Stringer {
  String(): string;
}

/** Where `Fprintf` and its kin write: `os.Stdout`, `os.Stderr` or a `strings.Builder`. */
interface Writer {
  WriteString(text: string): unknown;
}

const DIRECTIVE = /%([-+# 0]*)(?:\[(\d+)\])?(\d+|\*)?(?:\.(\d*|\*)(?![\d*]))?(?:\[(\d+)\])?(.?)/gsu;

/** Formats values by verbs such as `%v`, `%d`, `%s`, `%q` and `%.2f`. */
export function Sprintf(format: string, ...values: unknown[]): string {
  let next = 0;
  let isReordered = false;
  const size = (text: string | undefined): number | undefined =>
    text === undefined ? undefined : Number(text === "*" ? untyped(values[next++]) : text);

  const text = format.replace(DIRECTIVE, (_, ...groups: (string | undefined)[]) => {
    const [flags = "", early, width, precision, late, verb] = groups;
    if (!verb || verb === "%") {
      return verb || "%!(NOVERB)";
    }
    next = early ? Number(early) - 1 : next;
    const directive: Directive = { verb, flags, width: size(width), precision: size(precision) };
    next = late ? Number(late) - 1 : next;
    isReordered ||= Boolean(early ?? late);
    if (next >= values.length) {
      return `%!${verb}(${early || late ? "BADINDEX" : "MISSING"})`;
    }
    return formatValue(values[next++], normalised(directive));
  });
  return isReordered || next >= values.length ? text : text + describeExtra(values.slice(next));
}

function normalised(directive: Directive): Directive {
  const { width = 0, flags, verb } = directive;
  return {
    ...directive,
    verb: verb === "w" ? "v" : verb,
    flags: width < 0 ? `${flags}-` : flags,
    width: Math.abs(width),
  };
}

function describeExtra(values: unknown[]): string {
  const parts = values.map((value) =>
    value === null ? "<nil>" : `${qualifiedName(typeOf(value))}=${show(value)}`,
  );
  return `%!(EXTRA ${parts.join(", ")})`;
}

/** Joins values, with a space between two neighbours only if neither is a string. */
export function Sprint(...values: unknown[]): string {
  const isText = (index: number): boolean => typeof untyped(values[index]) === "string";
  return values
    .map(
      (value, index) =>
        (index > 0 && !isText(index) && !isText(index - 1) ? " " : "") + show(value),
    )
    .join("");
}

/** Joins values with spaces, and ends the line. */
export function Sprintln(...values: unknown[]): string {
  return `${values.map((value) => show(value)).join(" ")}\n`;
}

/** An error with a formatted message. `%w` wraps another error. */
export function Errorf(format: string, ...values: unknown[]): error {
  return new TextError(
    Sprintf(format, ...values),
    format.includes("%w") ? values.findLast(isError) : nil,
  );
}

/** Writes what `Sprintf` gives. */
export function Fprintf(writer: Writer, format: string, ...values: unknown[]): [number, error] {
  return write(writer, Sprintf(format, ...values));
}

/** Writes what `Sprint` gives. */
export function Fprint(writer: Writer, ...values: unknown[]): [number, error] {
  return write(writer, Sprint(...values));
}

/** Writes what `Sprintln` gives. */
export function Fprintln(writer: Writer, ...values: unknown[]): [number, error] {
  return write(writer, Sprintln(...values));
}

/** Prints what `Sprintf` gives. It does not end the line. */
export function Printf(format: string, ...values: unknown[]): [number, error] {
  return Fprintf(Stdout, format, ...values);
}

/** Prints what `Sprint` gives. It does not end the line. */
export function Print(...values: unknown[]): [number, error] {
  return Fprint(Stdout, ...values);
}

/** Prints values on one line, with spaces between them. */
export function Println(...values: unknown[]): [number, error] {
  return Fprintln(Stdout, ...values);
}

function write(writer: Writer, text: string): [number, error] {
  writer.WriteString(text);
  return [byteLength(text), nil];
}
