import { safeName } from "../../../shared/mapper/emitter";
import { NestedScope } from "../../../shared/mapper/scope";
import type { Result, Value } from "./expressions/value";
import type { ClassInfo, JavaType } from "../types/types";
import { freeName, type Program } from "./program";

/** Where `return` or `yield` sends its value. */
export interface Exit {
  /** Unknown for a lambda or a switch whose type only its values can tell. */
  type: JavaType;
  seen: JavaType[];
  /** The values of a lambda or a switch, which are checked along with the place where it stands. */
  results?: Result[];
}

/** The block of a `try`: what its clauses catch, and what has been seen to reach them. */
export interface Guard {
  catches: JavaType[];
  seen: JavaType[];
}

interface ScopeFacts {
  /** The class whose body this is. */
  owner?: ClassInfo;
  isStatic?: boolean;
  /** The type of the lambda whose body this is. */
  lambda?: JavaType;
  returns?: Exit;
  yields?: Exit;
  /** The checked exceptions that may leave the method or lambda whose body this is. */
  throws?: JavaType[];
  guard?: Guard;
}

/** The names that one block, method or class declares. */
export class Scope extends NestedScope<Value> {
  /** Type variables and local classes. */
  readonly types = new Map<string, JavaType>();
  readonly #outputNames = new Set<string>();

  constructor(
    readonly program: Program,
    parent?: Scope,
    readonly facts: ScopeFacts = {},
  ) {
    super(parent);
  }

  child(facts?: ScopeFacts): Scope {
    return new Scope(this.program, this, facts);
  }

  /** The classes around this place, innermost first. */
  get classes(): ClassInfo[] {
    return this.chain.flatMap(({ facts }) => facts.owner ?? []);
  }

  exit(kind: "returns" | "yields"): Exit | undefined {
    return this.facts[kind] ?? this.parent?.exit(kind);
  }

  /** Declares a variable, and returns its name in TypeScript. */
  declare(name: string, type: JavaType, mayBeNull = false): string {
    const code = this.claim(name);
    this.names.set(name, { code, type, mayBeNull, usage: { captures: [] } });
    return code;
  }

  /** Takes a name that hides no other: Java keeps variables, methods and classes apart. */
  claim(wanted: string): string {
    const { chain } = this;
    const name = freeName(
      safeName(wanted),
      (each) =>
        this.program.isReserved(each) || chain.some((scope) => scope.#outputNames.has(each)),
    );
    this.#outputNames.add(name);
    return name;
  }

  /** A class's name in a type. */
  nameOf(info: ClassInfo): string {
    return info.library
      ? this.program.imported(info.library.module, info.outputName)
      : info.outputName;
  }

  /** A class's name in an expression, which needs the class to be there already. */
  referenceTo(info: ClassInfo): string {
    this.program.dependencies.add(info);
    return this.nameOf(info);
  }

  /** How code here reaches the instance of a class around it, if there is one. */
  instanceOf(target: ClassInfo): string | undefined {
    let reach = (): string => "this";
    for (const { facts } of this.chain) {
      const source = facts.owner?.source;
      if (facts.isStatic || (facts.owner === target && source?.isDissolved)) {
        return undefined;
      }
      if (facts.owner === target) {
        return reach();
      }
      if (!source || source.isDissolved) {
        continue;
      }
      if (!source.isLocal && !source.outer) {
        return undefined;
      }
      const inner = reach;
      reach = source.isLocal
        ? () => (source.outerAlias ??= source.scope.parent!.claim(this.program.unusedName("outer")))
        : () => `${inner()}.outer`;
    }
    return undefined;
  }
}
