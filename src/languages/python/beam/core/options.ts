import { host } from "../../../../model";
import { dict, type Dict } from "../../stdlib/language/dict";
import type { Any } from "../../stdlib/language/protocol";
import { Parser } from "../../stdlib/modules/argument-parser";

const SWITCHES = [
  "streaming",
  "save_main_session",
  "allow_unsafe_triggers",
  "auto_unique_labels",
  "runtime_type_check",
];
const SETTINGS = ["runner", "project", "region", "job_name", "temp_location", "staging_location"];

/** A pipeline's settings. Extend it and define `_add_argparse_args` to add your own. */
export class PipelineOptions {
  [option: string]: Any;

  /** Declares the flags of a subclass, with `parser.add_argument`. */
  static _add_argparse_args(_parser: Parser): void {}

  /** Options that are all given by a dict. */
  static from_dictionary(options: Dict): PipelineOptions {
    return new this([], Object.fromEntries(options.items()));
  }

  readonly #flags: string[];
  /** Shared by all the views of one set of options. */
  readonly #values: Record<string, unknown>;

  /** `flags` default to the program's arguments. `values` win over them. */
  constructor(flags: string[] | null = null, values: Record<string, unknown> = {}) {
    this.#flags = flags ?? host().args;
    this.#values = values;
    const parser = new Parser();
    SWITCHES.forEach((name) => parser.add_argument(`--${name}`, { action: "store_true" }));
    parser.add_argument("--no_pipeline_type_check", {
      action: "store_false",
      dest: "pipeline_type_check",
    });
    SETTINGS.forEach((name) => parser.add_argument(`--${name}`));
    for (let type = new.target; type !== PipelineOptions; type = Object.getPrototypeOf(type)) {
      type._add_argparse_args(parser);
    }
    const [parsed] = parser.parse_known_args(this.#flags);
    Object.assign(values, { ...parsed, ...values });
    for (const name of Object.keys(values)) {
      Object.defineProperty(this, name, {
        get: () => this.#values[name],
        set: (value: unknown) => {
          this.#values[name] = value;
        },
      });
    }
  }

  /** The same options, with the flags of another class readable too. */
  view_as<View extends PipelineOptions>(
    View: new (flags: string[], values: Record<string, unknown>) => View,
  ): View {
    return new View(this.#flags, this.#values);
  }

  /** Every option's value, by name. */
  get_all_options(): Dict {
    return dict(this.#values);
  }
}

/** The view that has `runner` and `streaming`. */
export class StandardOptions extends PipelineOptions {}
/** The view that has `save_main_session`. */
export class SetupOptions extends PipelineOptions {}
/** The view that has `project`, `region`, `job_name` and the storage locations. */
export class GoogleCloudOptions extends PipelineOptions {}
/** The view for the local runner. Its settings change nothing here. */
export class DirectOptions extends PipelineOptions {}
/** The view that has `allow_unsafe_triggers`. */
export class TypeOptions extends PipelineOptions {}
