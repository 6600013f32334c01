// Python's words for a call with the wrong arguments. The mapper and the flavour both use them.

/** How many arguments a function takes by position. */
export interface Arity {
  /** As Python's messages name it: `<lambda>`, `Scale.__init__`. */
  title: string;
  required: string[];
  /** Absent if it has `*args`. */
  most?: number;
}

export function missingArguments(title: string, names: string[], kind = "positional"): string {
  const quoted = names.map((name) => `'${name}'`);
  const last = quoted.pop();
  const listed = quoted.length > 0 ? `${quoted.join(", ")} and ${last}` : last;
  return `${title}() missing ${counted(names.length, `required ${kind} argument`)}: ${listed}`;
}

export function surplusArguments(
  title: string,
  least: number,
  most: number,
  given: number,
): string {
  const taken =
    least === most
      ? counted(most, "positional argument")
      : `from ${least} to ${most} positional arguments`;
  return `${title}() takes ${taken} but ${given} ${given === 1 ? "was" : "were"} given`;
}

/** What is wrong with so many arguments, if anything. */
export function arityFault({ title, required, most }: Arity, given: number): string | undefined {
  if (given < required.length) {
    return missingArguments(title, required.slice(given));
  }
  return most !== undefined && given > most
    ? surplusArguments(title, required.length, most, given)
    : undefined;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
