import { PipelineError } from "../../../../model";
import { Double, Long } from "../../stdlib/lang/boxes";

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
}

type OptionsClass<T> = new (source: Source) => T;

/** A pipeline's settings. Extend it with a field for each: `input = this.string("input")`. */
export class PipelineOptions {
  jobName: string;

  constructor(private readonly source: Source) {
    this.jobName = this.string("jobName");
    source.views.push(this);
  }

  /** The same options, with the fields of a subclass. */
  as<T extends PipelineOptions>(Options: OptionsClass<T>): T {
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
    const value = text === undefined ? setting.default : parse(text);
    if (value === undefined && setting.required && this.source.validates) {
      throw new PipelineError(`The required option --${name} has no value.`, {
        hint: `Pass --${name}=… to the program, or give the option a default.`,
      });
    }
    return value ?? null!;
  }
}

/** Makes pipeline options, from command-line arguments or from nothing. */
export class PipelineOptionsFactory {
  private constructor(
    private readonly args: string[],
    private readonly validates = false,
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

  /** Makes a required option that has no value an error. */
  withValidation(): PipelineOptionsFactory {
    return new PipelineOptionsFactory(this.args, true);
  }

  /** The options that the arguments set. */
  create(): PipelineOptions {
    const values = new Map(this.args.filter(Boolean).map(readArgument));
    return new PipelineOptions({ values, validates: this.validates, views: [] });
  }

  /** The options that the arguments set, with the fields of a subclass. */
  as<T extends PipelineOptions>(Options: OptionsClass<T>): T {
    return this.create().as(Options);
  }
}

function readArgument(argument: string): [name: string, value: string] {
  const match = /^--([^=]+)(?:=(.*))?$/s.exec(argument);
  if (!match) {
    throw new PipelineError(`The argument "${argument}" is not an option.`, {
      hint: "Write it as --name=value.",
    });
  }
  return [match[1], match[2] ?? "true"];
}
