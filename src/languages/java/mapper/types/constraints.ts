import { asSuper, boxed, substitute, type Bindings } from "./relations";
import {
  fullName,
  is,
  UNKNOWN,
  type ClassInfo,
  type ClassType,
  type JavaType,
  type TypeVariable,
} from "./types";
import { libraryType } from "../library";
import { asTransform } from "./variance";

type Relation = "same" | "lower" | "upper";

/** What the place in the program adds to the types themselves. */
export interface Surroundings {
  isInScope(variable: TypeVariable): boolean;
  /** Stubs leave out some of a class's supertypes. */
  reallyExtends(info: ClassInfo, ancestor: ClassInfo): boolean;
}

/** Past this many steps the types are taken to fit. Bounds that name themselves never end. */
const MOST_STEPS = 3000;

/**
 * Finds out whether any type arguments can make a call right, as in chapter 18 of the language's
 * specification. It says no only on a contradiction: what is unknown fits everything.
 */
export class Constraints {
  readonly #bounds = new Map<JavaType, Record<Relation, JavaType[]>>();
  #steps = 0;

  constructor(private readonly surroundings: Surroundings) {}

  /** Stand-ins for the type parameters of one call. */
  open(variables: TypeVariable[]): Bindings {
    const standIns: Bindings = new Map(variables.map((each) => [each, { ...each }]));
    standIns.forEach((each) => this.#bounds.set(each, { same: [], lower: [], upper: [] }));
    return standIns;
  }

  isOpen(type: JavaType): boolean {
    return this.#bounds.has(type);
  }

  /** Notes that something unknown has a say in this type. */
  blur(type: JavaType): true {
    if (this.isOpen(type)) {
      this.#add(type, "lower", UNKNOWN);
    } else if (type.kind === "class" || type.kind === "array") {
      (type.kind === "class" ? type.args : [type.item]).forEach((each) => this.blur(each));
    }
    return true;
  }

  subtype(sub: JavaType, sup: JavaType): boolean {
    if (sub === sup || sub.kind === "null" || is(sup, "Serializable")) {
      return true;
    }
    if (this.#isVague(sub) || this.#isVague(sup)) {
      return this.blur(sub) && this.blur(sup);
    }
    if (this.isOpen(sub) || this.isOpen(sup)) {
      return this.#add(sub, "upper", boxed(sup)) && this.#add(sup, "lower", boxed(sub));
    }
    if (sub.kind === "variable") {
      return is(sup, "Object") || (sub.bounds ?? []).some((bound) => this.subtype(bound, sup));
    }
    if (sup.kind === "array") {
      // One stub stands for the overloads on arrays of each primitive.
      const isAnyArray =
        sub.kind === "array" && sub.item.kind === "primitive" && this.isOpen(sup.item);
      return isAnyArray ? this.blur(sup) : sub.kind === "array" && this.subtype(sub.item, sup.item);
    }
    return sup.kind === "class" ? this.#extends(boxed(sub), sup) : this.same(sub, sup);
  }

  same(left: JavaType, right: JavaType): boolean {
    if (left === right) {
      return true;
    }
    if (this.#isVague(left) || this.#isVague(right)) {
      return this.blur(left) && this.blur(right);
    }
    if (this.isOpen(left) || this.isOpen(right)) {
      return this.#add(left, "same", boxed(right)) && this.#add(right, "same", boxed(left));
    }
    if (left.kind === "array" && right.kind === "array") {
      return this.same(left.item, right.item);
    }
    const [first, second] = [boxed(left), boxed(right)];
    return (
      first.kind === "class" &&
      second.kind === "class" &&
      first.info === second.info &&
      first.args.every((arg, index) => this.same(arg, second.args[index]))
    );
  }

  /** The type as Java settles it when nothing is expected of it; unknown where that is in doubt. */
  solved(type: JavaType, unbounded: JavaType = libraryType("Object"), depth = 0): JavaType {
    const solutions: Bindings = new Map();
    for (const variable of openIn(type, this)) {
      const { same, lower, upper } = this.#bounds.get(variable)!;
      const solve = (bounds: JavaType[]): JavaType[] =>
        bounds
          .filter((each) => !this.isOpen(each))
          .map((each) => (depth < 6 ? this.solved(each, unbounded, depth + 1) : UNKNOWN));
      const [exact] = solve(same);
      const near = exact ? [] : solve([...lower, ...upper.filter((each) => !is(each, "Object"))]);
      const isAgreed = near.every(
        (each) => each.kind !== "unknown" && fullName(each) === fullName(near[0]),
      );
      const isFree = this.#isFree(variable);
      solutions.set(variable, exact ?? (isFree ? unbounded : (isAgreed && near[0]) || UNKNOWN));
    }
    return substitute(type, solutions);
  }

  /** Whether nothing bounds a variable but other variables that nothing bounds. */
  #isFree(variable: JavaType): boolean {
    const linked = new Set([variable]);
    for (const each of linked) {
      const bounds = this.#bounds.get(each);
      if (!bounds) {
        return false;
      }
      Object.values(bounds)
        .flat()
        .forEach((bound) => linked.add(bound));
    }
    return true;
  }

  #isVague(type: JavaType): boolean {
    return type.kind === "variable"
      ? !this.isOpen(type) && !this.surroundings.isInScope(type)
      : type.kind === "unknown" || type.kind === "opaque" || ++this.#steps > MOST_STEPS;
  }

  #extends(sub: JavaType, sup: ClassType): boolean {
    if (sub.kind !== "class") {
      return is(sup, "Object") || is(sup, "Cloneable");
    }
    const lifted = is(sup, "PTransform") ? asTransform(sub) : asSuper(sub, sup.info);
    if (!lifted) {
      return this.surroundings.reallyExtends(sub.info, sup.info) && this.blur(sup);
    }
    return sup.args.every((arg, index) => {
      const [own, wildcard] = [lifted.args[index], sup.wildcards?.[index]];
      if (!wildcard) {
        return this.same(own, arg);
      }
      return wildcard === "extends" ? this.subtype(own, arg) : this.subtype(arg, own);
    });
  }

  /** A new bound must agree with each that the variable has. */
  #add(variable: JavaType, relation: Relation, type: JavaType): boolean {
    const bounds = this.#bounds.get(variable);
    if (!bounds || bounds[relation].includes(type) || ++this.#steps > MOST_STEPS) {
      return true;
    }
    const [same, lower, upper] = [[...bounds.same], [...bounds.lower], [...bounds.upper]];
    bounds[relation].push(type);
    if (relation === "same") {
      return (
        same.every((each) => this.same(each, type)) &&
        lower.every((each) => this.subtype(each, type)) &&
        upper.every((each) => this.subtype(type, each))
      );
    }
    return relation === "lower"
      ? [...same, ...upper].every((each) => this.subtype(type, each))
      : [...same, ...lower].every((each) => this.subtype(each, type));
  }
}

function openIn(type: JavaType, constraints: Constraints): TypeVariable[] {
  if (type.kind === "variable") {
    return constraints.isOpen(type) ? [type] : [];
  }
  const inner = type.kind === "class" ? type.args : type.kind === "array" ? [type.item] : [];
  return inner.flatMap((each) => openIn(each, constraints));
}
