import type { NameHelp } from "../../../shared/stubs/types";
import { conversionCost, boxed, lineage } from "../types/relations";
import { primitive, PRIMITIVES, type ClassInfo, type JavaType } from "../types/types";

/** What a call passes: a value of a type, or a function that may take so many parameters. */
export type Passed = JavaType | ((parameterCount: number) => boolean);

/** Stubs that stand for several real classes, each of which may have more methods. */
const STAND_INS = ["Transform", "Mapping", "ExampleUtils"];

/** What the real JDK and SDK have, stub or no stub. It is empty until a program has a problem. */
export class RealLibrary {
  constructor(private readonly names: NameHelp) {}

  get isLoaded(): boolean {
    return "" in this.names.real;
  }

  get packages(): string[] {
    return this.namesIn("") ?? [];
  }

  /** The names in a package or a class, if they are listed. */
  namesIn(owner: string): string[] | undefined {
    return Object.hasOwn(this.names.real, owner) ? this.names.real[owner] : undefined;
  }

  qualifiedNameOf(name: string): string | undefined {
    const home = this.packages.find((each) => this.namesIn(each)?.includes(name));
    return home && `${home}.${name}`;
  }

  /** Java's name for what another SDK calls so. */
  counterpartOf(name: string): string | undefined {
    return Object.hasOwn(this.names.foreign, name) ? this.names.foreign[name] : undefined;
  }

  /** The members that a type has from the library. */
  membersOf(type: JavaType): string[] {
    return libraryClasses(type).flatMap((info) => this.namesIn(realName(info)) ?? []);
  }

  /** Whether the real class of such a value may have members that are listed nowhere. */
  mayHaveMore(type: JavaType): boolean {
    return type.kind === "class" && !!type.info.library && STAND_INS.includes(type.info.name);
  }

  reallyExtends(type: JavaType, ancestor: string): boolean {
    return libraryClasses(type).some(
      (info) => info.name === ancestor || this.namesIn(`${realName(info)}:`)?.includes(ancestor),
    );
  }

  /** The parameters of each overload, by the names of their classes. `new` is a constructor. */
  overloadsOf(type: JavaType, name: string): string[][] {
    const owners = libraryClasses(type).slice(0, name === "new" ? 1 : undefined);
    const all = owners.flatMap((info) => this.namesIn(`${realName(info)}()`) ?? []);
    return [...new Set(all)]
      .filter((each) => each.startsWith(`${name}(`))
      .map((each) =>
        each
          .slice(name.length + 1, -1)
          .split(",")
          .filter(Boolean),
      );
  }

  accepts(parameters: string[], args: Passed[]): boolean {
    const last = parameters.length - 1;
    const item = parameters[last]?.endsWith("...") ? parameters[last].slice(0, -3) : undefined;
    return (
      (item ? args.length >= last : args.length === parameters.length) &&
      args.every((each, index) =>
        item && index >= last
          ? this.#takes(item, each) || this.#takes(`${item}[]`, each)
          : this.#takes(parameters[index], each),
      )
    );
  }

  #takes(parameter: string, passed: Passed): boolean {
    const [name, count] = parameter.split("/");
    if (typeof passed === "function") {
      return count !== undefined && passed(Number(count));
    }
    const simple = PRIMITIVES.find((each) => each === name);
    if (simple) {
      return conversionCost(passed, primitive(simple)) < Infinity;
    }
    if (name.endsWith("[]") && passed.kind === "array") {
      return this.#takes(name.slice(0, -2), passed.item);
    }
    const isAnything = ["null", "unknown", "opaque"].includes(passed.kind);
    return isAnything || this.reallyExtends(boxed(passed), name);
  }
}

function libraryClasses(type: JavaType): ClassInfo[] {
  return lineage(type)
    .map(({ info }) => info)
    .filter(({ library }) => library);
}

/** What `MapElements.into` gives is really a `MapElements`. */
function realName({ qualifiedName }: ClassInfo): string {
  return qualifiedName.replace(/\.Into$/, "");
}
