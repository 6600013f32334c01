import { host } from "../../../../model/host";
import { toText } from "./repr";

/** Prints the values as Python does, with a space between them. */
export function print(...values: unknown[]): null {
  host().print("output", values.map(toText).join(" "));
  return null;
}

/** The keyword arguments of `print`. */
export interface PrintOptions {
  sep?: string | null;
  end?: string | null;
  file?: { write(text: string): unknown } | null;
  flush?: boolean;
}

/** `print(*values, sep=..., end=..., file=...)` */
export function printWith({ sep, end, file }: PrintOptions, ...values: unknown[]): null {
  const text = values.map(toText).join(sep ?? " ") + (end ?? "\n");
  if (file) {
    file.write(text);
  } else {
    host().write("output", text);
  }
  return null;
}
