import { ANY, hint, type Formula, type Hint } from "../../reflection";
import { declared, itemOf, SEQUENCES, union } from "./hint";

/** Arithmetic on two of these gives the later one. */
const NUMBERS = ["bool", "int", "float"];

/** The type that the SDK infers for a function's result, given the types of its arguments. */
export function evaluate(formula: Formula, given: Hint[]): Hint {
  const { name, index = 0, count } = formula;
  const args = formula.args?.map((part) => evaluate(part, given));
  const [first, second] = args ?? [];
  switch (name) {
    case "Argument":
      return given[index] ?? ANY;
    case "Union":
      return union(args!);
    case "Partly":
      return declared(first);
    case "Item":
      return itemOf(first);
    case "Unpacked":
      return first.name === "tuple" && first.args!.length === count
        ? first.args![index]
        : itemOf(first);
    case "Subscript":
      return subscript(first, formula.index);
    case "Slice":
      return first.name === "str" || SEQUENCES.includes(first.name) ? first : ANY;
    case "Arithmetic":
    case "Quotient":
      return {
        ...arithmetic(first.name, second.name, name === "Quotient"),
        isDeclared: first.isDeclared ?? second.isDeclared,
      };
    default:
      return { ...formula, args };
  }
}

function subscript(container: Hint, index: number | undefined): Hint {
  if (container.name === "tuple") {
    return (index === undefined ? undefined : container.args!.at(index)) ?? ANY;
  }
  return container.name === "str" ? container : itemOf(container);
}

function arithmetic(left: string, right: string, divides: boolean): Hint {
  if (divides && left === "int" && right === "int") {
    return hint("float");
  }
  if (NUMBERS.includes(left) && NUMBERS.includes(right)) {
    return hint(NUMBERS.findLast((name) => name === left || name === right)!);
  }
  const others = [left, right].filter((name) => name !== "str");
  return others.length < 2 && others.every((name) => name === "int") ? hint("str") : ANY;
}
