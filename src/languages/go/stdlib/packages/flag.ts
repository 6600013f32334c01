import { host } from "../../../../model/host";
import { PipelineError } from "../../../../model/problem";
import { nil, type error } from "../language/panics";
import { newPointer, type Pointer } from "../language/structs";
import { ParseDuration } from "./duration";
import { ParseBool, ParseFloat, ParseInt } from "./strconv";

interface Flag {
  isSwitch: boolean;
  set(text: string): error;
}

type Parser<T> = (text: string) => [T, error];
type Declare<T> = (name: string, byDefault: T, usage: string) => Pointer<T>;
type Bind<T> = (target: Pointer<T>, name: string, byDefault: T, usage: string) => void;

/** Flags belong to one run, and each run has a host of its own. */
const flagsByRun = new WeakMap<object, Map<string, Flag>>();

function flags(): Map<string, Flag> {
  const known = flagsByRun.get(host()) ?? new Map<string, Flag>();
  flagsByRun.set(host(), known);
  return known;
}

function binder<T>(parse: Parser<T>): Bind<T> {
  return (target, name, byDefault) => {
    target.value = byDefault;
    flags().set(name, {
      isSwitch: typeof byDefault === "boolean",
      set(text) {
        const [value, err] = parse(text);
        target.value = value;
        return err;
      },
    });
  };
}

function declarer<T>(bind: Bind<T>): Declare<T> {
  return (name, byDefault, usage) => {
    const target = newPointer(byDefault);
    bind(target, name, byDefault, usage);
    return target;
  };
}

/** Binds a text flag to a variable. */
export const StringVar = binder<string>((text) => [text, nil]);
/** Binds an integer flag to a variable. */
export const IntVar = binder((text) => ParseInt(text, 0, 64));
/** Binds a float flag to a variable. */
export const Float64Var = binder((text) => ParseFloat(text, 64));
/** Binds a switch to a variable. */
export const BoolVar = binder(ParseBool);
/** Binds a duration flag to a variable. */
export const DurationVar = binder(ParseDuration);

/** Declares a text flag. After `Parse`, read it as `.value`. */
export const String = declarer(StringVar);
/** Declares an integer flag. After `Parse`, read it as `.value`. */
export const Int = declarer(IntVar);
/** Declares a float flag. After `Parse`, read it as `.value`. */
export const Float64 = declarer(Float64Var);
/** Declares a switch. After `Parse`, read it as `.value`. */
export const Bool = declarer(BoolVar);
/** Declares a duration flag. After `Parse`, read it as `.value`. */
export const Duration = declarer(DurationVar);

export { Int as Int64, IntVar as Int64Var };

/** Sets the declared flags from the program's arguments. Others, such as `--runner`, are let be. */
export function Parse(): void {
  const pending = [...host().args];
  for (let argument = pending.shift(); argument !== undefined; argument = pending.shift()) {
    const [, name, inline] = /^--?([^=]+)(?:=(.*))?$/s.exec(argument) ?? [];
    const flag = flags().get(name);
    const text = flag && (inline ?? (flag.isSwitch ? "true" : pending.shift()));
    if (flag && (text === undefined || flag.set(text))) {
      throw new PipelineError(`invalid value "${text ?? ""}" for flag -${name}`, {
        hint: `Pass it as --${name}=VALUE, with a value of the flag's type.`,
      });
    }
  }
}
