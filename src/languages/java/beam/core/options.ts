import { host, type Host } from "../../../../model";
import { Double, Long } from "../../stdlib/lang/boxes";
import { didYouMean } from "../../../shared/stdlib/nearest";
import { FACTS } from "../reflection/noted";
import { neverSerialize } from "../serialization/unserializable";
import { reject, rejection } from "./rejection";

interface Setting<T> {
  default?: T;
  /** Checked only by `withValidation()`. */
  required?: boolean;
}

/** What all the views of one set of options share. */
interface Source {
  values: Map<string, string>;
  validates: boolean;
  views: PipelineOptions[];
  /** The names of the options that the views have. */
  declared: Set<string>;
}

type OptionsClass<T> = new (source: Source) => T;

/** The options that Beam and its runners declare themselves. */
const STANDARD_OPTIONS = `appName blockOnRun enforceEncodability enforceImmutability experiments
  gcpTempLocation help jobName maxNumWorkers numWorkers optionsId project region runner
  stableUniqueNames stagingLocation streaming targetParallelism tempLocation userAgent`.split(
  /\s+/,
);

/** Each run of a program registers anew. */
const registered = new WeakMap<Host, OptionsClass<PipelineOptions>[]>();

/** A pipeline's settings. Extend it with a field for each: `input = this.string("input")`. */
export class PipelineOptions {
  jobName: string;

  constructor(private readonly source: Source) {
    this.jobName = this.string("jobName");
    source.views.push(this);
  }

  /** The same options, with the fields of a subclass. */
  as<T extends PipelineOptions>(Options: OptionsClass<T>): T {
    checkInterface(Options);
    return (
      [this, ...this.source.views].find((view): view is T => view instanceof Options) ??
      new Options(this.source)
    );
  }

  /** The value of `--name=text`. */
  protected string(name: string, setting: Setting<string> = {}): string {
    return this.read(name, setting, (text) => text);
  }

  /** The value of `--name=3`. */
  protected integer(name: string, setting: Setting<number> = {}): number {
    return this.read(name, setting, Long.parseLong);
  }

  /** The value of `--name=0.5`. */
  protected number(name: string, setting: Setting<number> = {}): number {
    return this.read(name, setting, Double.parseDouble);
  }

  /** The value of `--name` or `--name=false`. */
  protected boolean(name: string, setting: Setting<boolean> = {}): boolean {
    return this.read(name, setting, (text) => text.toLowerCase() === "true");
  }

  private read<T>(name: string, setting: Setting<T>, parse: (text: string) => T): T {
    const text = this.source.values.get(name);
    const value = text === undefined ? setting.default : parsed(name, text, parse);
    this.source.declared.add(name);
    if (value === undefined && setting.required && this.source.validates) {
      throw rejection("IllegalArgumentException", {
        message: `The required option --${name} has no value.`,
        hint: `Pass --${name}=… to the program, or give the option a default.`,
      });
    }
    return value ?? null!;
  }
}

neverSerialize(
  PipelineOptions,
  "PipelineOptions",
  "Read the option into a variable first and hold that, or ask for c.getPipelineOptions() in a DoFn.",
);

/** Makes pipeline options, from command-line arguments or from nothing. */
export class PipelineOptionsFactory {
  private constructor(
    private readonly args: string[],
    private readonly validates = false,
    private readonly isStrict = true,
  ) {}

  /** Reads arguments of the form `--name=value`. */
  static fromArgs(...args: (string | string[])[]): PipelineOptionsFactory {
    return new PipelineOptionsFactory(args.flat());
  }

  /** Options with nothing set. */
  static create(): PipelineOptions {
    return PipelineOptionsFactory.fromArgs().create();
  }

  /** Options of a subclass, with their defaults. */
  static as<T extends PipelineOptions>(Options: OptionsClass<T>): T {
    return PipelineOptionsFactory.create().as(Options);
  }

  /** Lets arguments set the options of this class, whichever class they are read as. */
  static register(Options: OptionsClass<PipelineOptions>): void {
    checkInterface(Options);
    registered.set(host(), [...(registered.get(host()) ?? []), Options]);
  }

  /** Ignores arguments that name no option. */
  withoutStrictParsing(): PipelineOptionsFactory {
    return new PipelineOptionsFactory(this.args, this.validates, false);
  }

  /** Makes a required option that has no value an error. */
  withValidation(): PipelineOptionsFactory {
    return new PipelineOptionsFactory(this.args, true, this.isStrict);
  }

  /** The options that the arguments set. */
  create(): PipelineOptions {
    return this.as(PipelineOptions);
  }

  /** The options that the arguments set, with the fields of a subclass. */
  as<T extends PipelineOptions>(Options: OptionsClass<T>): T {
    const given = this.args.filter((each) => each && (this.isStrict || each.startsWith("--")));
    const values = new Map(given.map(readArgument));
    const source: Source = { values, validates: this.validates, views: [], declared: new Set() };
    const options = new PipelineOptions(source).as(Options);
    // Beam validates only the class that is named here.
    source.validates &&= !host().enforcesSdkRules;
    if (this.isStrict) {
      requireDeclared(source);
    }
    return options;
  }
}

function requireDeclared({ values, declared }: Source): void {
  for (const Options of registered.get(host()) ?? []) {
    new Options({ values: new Map(), validates: false, views: [], declared });
  }
  const known = [...declared, ...STANDARD_OPTIONS];
  const unknown = [...values.keys()].find((name) => !known.includes(name));
  if (unknown !== undefined) {
    reject("IllegalArgumentException", {
      message: `The options are missing a property named '${unknown}', which --${unknown} would set.`,
      hint: didYouMean(
        unknown,
        known,
        "Declare its getter and setter in an interface, and read the arguments with fromArgs(args).as(YourOptions.class).",
      ),
    });
  }
}

function checkInterface(Options: object): void {
  const fault = FACTS.get(Options)?.optionsFault;
  if (fault) {
    reject("IllegalArgumentException", fault);
  }
}

function parsed<T>(name: string, text: string, parse: (text: string) => T): T {
  try {
    return parse(text);
  } catch (error) {
    if (!host().enforcesSdkRules) {
      throw error;
    }
    throw rejection("IllegalArgumentException", {
      message: `The option --${name} needs a number, but was given "${text}".`,
      hint: "Pass a value of the option's type.",
    });
  }
}

function readArgument(argument: string): [name: string, value: string] {
  const match = /^--([^=]+)(?:=(.*))?$/s.exec(argument);
  if (!match) {
    throw rejection("IllegalArgumentException", {
      message: `The argument "${argument}" is not an option.`,
      hint: "Write it as --name=value.",
    });
  }
  return [match[1], match[2] ?? "true"];
}
