import type { Syntax } from "./index";

export interface Parameter {
  name: string;
  identifier: Syntax;
  /** `rest` is `*args`, and `keywords` is `**kwargs`. */
  kind: "positional" | "keywordOnly" | "rest" | "keywords";
  /** Its default value. */
  fallback?: Syntax;
}

const STARS: Record<string, Parameter["kind"]> = {
  list_splat_pattern: "rest",
  dictionary_splat_pattern: "keywords",
};

/** The parameters of a function or lambda. */
export function parametersOf(fn: Syntax): Parameter[] {
  let plainKind: Parameter["kind"] = "positional";
  return (fn.find("parameters")?.parts ?? []).flatMap((part): Parameter[] => {
    const bare = part.find("name") ?? (part.is("typed_parameter") ? part.parts[0] : part);
    const kind = STARS[bare.type] ?? plainKind;
    if (kind === "rest" || part.is("keyword_separator")) {
      plainKind = "keywordOnly";
    }
    if (part.is("keyword_separator", "positional_separator")) {
      return [];
    }
    const identifier = bare.type in STARS ? bare.parts[0] : bare;
    return [{ name: identifier.text, identifier, kind, fallback: part.find("value") }];
  });
}

/** A named parameter, as a caller sees it. */
export interface Slot {
  name: string;
  optional: boolean;
  keywordOnly?: boolean;
  /** Its default is one of the `DoFn.*Param`. */
  suppliedByBeam?: boolean;
  /** Arguments given by position pass over it. */
  skipped?: boolean;
}

/** How a function, method or class of the program's own is called. */
export interface Signature {
  /** As Python's messages name it: `<lambda>`, `Scale.__init__`. */
  title: string;
  /** For a method, whether it has a parameter for its instance or class. */
  receiver?: "taken" | "lacking";
  slots: Slot[];
  hasRest?: boolean;
  /** Whether it has `**kwargs`, and reads them. */
  keywords?: "read" | "unread";
}

/** The arguments of a call, by how they are passed. */
export interface Arguments {
  call: Syntax;
  /** These may include a `*spread`. */
  positional: Syntax[];
  named: Map<string, Syntax>;
  /** The dicts of `**spread`. */
  dicts: Syntax[];
}
