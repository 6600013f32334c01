/** One name of an API, as an editor shows it. */
export interface Declaration {
  name: string;
  kind: "module" | "class" | "function" | "method" | "field" | "constant";
  /** In the language's own syntax, one for each overload. */
  signatures: string[];
  documentation: string;
}

/** Declarations by the full name of the module, package or class that holds them. */
export type Declarations = Record<string, Declaration[]>;

/** The public names that really exist, covered here or not, by the same full names. */
export type RealNames = Record<string, string[]>;

/** What a message needs to say of a name that the stubs lack. It is `compiled/names.json`. */
export interface NameHelp {
  real: RealNames;
  /** This SDK's name for each transform's name in the others: `stats.Count`, `flatMap`. */
  foreign: Record<string, string>;
}
