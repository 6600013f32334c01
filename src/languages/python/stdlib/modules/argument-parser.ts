import { host } from "../../../../model/host";
import { PipelineError } from "../../../../model/problem";
import { isIn } from "../language/items";
import { PYTHON_NAME, isRecord, type Any, type Callable } from "../language/protocol";
import { fieldsRepr, repr, toText } from "../language/repr";
import { pair } from "../language/tuple";

/** The keyword arguments of `add_argument`. */
export interface ArgumentOptions {
  dest?: string;
  default?: unknown;
  /** Converts the argument's text. */
  type?: Callable;
  required?: boolean;
  action?: string;
  nargs?: string | number;
  choices?: Iterable<unknown>;
  help?: string;
  metavar?: string;
}

interface Argument extends ArgumentOptions {
  flags: string[];
  dest: string;
  /** Turns the finished value into what the program reads. */
  wrap?: Callable;
}

/** Parsed arguments, each under its name. */
export class Namespace {
  [name: string]: Any;

  __repr__(): string {
    return fieldsRepr("Namespace", Object.entries(this));
  }
}

const SWITCHES: Record<string, boolean> = { store_true: true, store_false: false };

/** A parser of command-line arguments. */
export class Parser {
  static readonly [PYTHON_NAME]: string = "argparse.ArgumentParser";

  private readonly declared: Argument[] = [];

  /** Declares an argument by its flags. Its options may follow. */
  add_argument(...parts: (string | ArgumentOptions)[]): void {
    const flags = parts.filter((part) => typeof part === "string");
    const name = flags.find((flag) => flag.startsWith("--")) ?? flags[0];
    const dest = name.replace(/^-+/, "").replaceAll("-", "_");
    this.declared.unshift({ flags, dest, ...parts.find(isRecord) });
  }

  /** As `add_argument`, for a value that is read with `get()`. */
  add_value_provider_argument(...parts: (string | ArgumentOptions)[]): void {
    this.add_argument(...parts);
    this.declared[0].wrap = (value) => ({
      get: () => value,
      is_accessible: () => true,
      toString: () => toText(value),
    });
  }

  /** The declared arguments. Any other is an error. */
  parse_args(args: string[] | null = null): Namespace {
    const [known, others] = this.parse_known_args(args);
    if (others.length > 0) {
      throw usageError(`These arguments are not recognized: ${others.join(" ")}.`);
    }
    return known;
  }

  /** The declared arguments, and a list of the others. */
  parse_known_args(args: string[] | null = null): [Namespace, string[]] {
    const pending = [...(args ?? host().args)];
    const positional = this.declared.filter(({ flags }) => !flags[0].startsWith("-"));
    const given = new Map<Argument, Any>();
    const others: string[] = [];
    for (let word = pending.shift(); word !== undefined; word = pending.shift()) {
      const [flag, attached] = isFlag(word) ? word.split(/=(.*)/s) : [undefined, word];
      const argument = flag ? this.declared.find((a) => a.flags.includes(flag)) : positional.pop();
      if (argument) {
        const value = take(argument, attached, pending);
        given.set(
          argument,
          argument.action === "append" ? [...(given.get(argument) ?? []), value] : value,
        );
      } else {
        others.push(word);
      }
    }
    const known = new Namespace();
    for (const argument of this.declared.toReversed()) {
      const value = given.has(argument) ? given.get(argument) : fallback(argument);
      known[argument.dest] = argument.wrap ? argument.wrap(value) : value;
    }
    return pair(known, others);
  }
}

function isFlag(word: string): boolean {
  return /^-\D/.test(word);
}

function take(argument: Argument, attached: string | undefined, pending: string[]): unknown {
  const { action = "", nargs = "?", flags } = argument;
  if (action in SWITCHES) {
    return SWITCHES[action];
  }
  const most = nargs === "?" ? 1 : Number(nargs) || Infinity;
  const words = attached === undefined ? [] : [attached];
  while (words.length < most && pending.length > 0 && !isFlag(pending[0])) {
    words.push(pending.shift()!);
  }
  if (words.length === 0 && nargs !== "*") {
    throw usageError(`The argument ${flags[0]} needs a value.`);
  }
  const values = words.map((word) => convert(argument, word));
  return nargs === "?" ? values[0] : values;
}

function convert({ type, choices, flags }: Argument, word: string): unknown {
  const value = type ? type(word) : word;
  if (choices && !isIn(value, choices)) {
    throw usageError(`The argument ${flags[0]} must be one of ${repr(choices)}.`);
  }
  return value;
}

function fallback(argument: Argument): unknown {
  const { action = "", flags, nargs, required, type, default: value } = argument;
  if (required || (!flags[0].startsWith("-") && nargs !== "?" && nargs !== "*")) {
    throw usageError(`The argument ${flags[0]} is required.`);
  }
  if (typeof value === "string" && type) {
    return type(value);
  }
  return value ?? (action in SWITCHES ? !SWITCHES[action] : null);
}

function usageError(message: string): PipelineError {
  return new PipelineError(message, {
    hint: "Mend the program's arguments, or give this one a default value.",
  });
}
