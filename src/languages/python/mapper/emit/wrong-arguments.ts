import { nearest } from "../../../shared/stdlib/nearest";
import { missingArguments } from "../../stdlib/language/arity";
import { isSpread, type Syntax } from "../syntax";
import type { Arguments, Signature } from "../syntax/signatures";
import { countFault } from "./arities";
import { meant, typeError, type Mistake } from "./mistake";

/** Why Python cannot bind these arguments, and where. */
export function findMistake(args: Arguments, signature: Signature): [Syntax, Mistake] | undefined {
  const { call, positional, named } = args;
  const { title, slots, receiver } = signature;
  const isCounted = !positional.some(isSpread);
  const open = slots.filter(({ keywordOnly, skipped }) => !keywordOnly && !skipped);
  const filled = isCounted ? open.slice(0, positional.length) : [];
  const isTooMany = isCounted && positional.length > open.length && !signature.hasRest;
  if (isTooMany || receiver === "lacking") {
    const message = countFault({ ...signature, slots: open }, positional.length)!;
    return [positional[open.length] ?? call, typeError(message, surplusHint(args, signature))];
  }
  for (const [name, value] of named) {
    const slot = slots.find((one) => one.name === name);
    if (slot && filled.includes(slot)) {
      const message = `${title}() got multiple values for argument '${name}'`;
      return [value.parent!, typeError(message, "pass it by position or by keyword, not both")];
    }
    if (!slot && !signature.keywords) {
      const names = slots.map((one) => one.name);
      return [value.parent!, unexpectedKeyword(title, value.parent!, names)];
    }
  }
  const absent = slots.filter(
    (one) => !one.optional && !filled.includes(one) && !named.has(one.name),
  );
  if (absent.length === 0 || !isCounted || args.dicts.length > 0) {
    return undefined;
  }
  const names = absent.map(({ name }) => name);
  const message = missingArguments(
    title,
    names,
    absent[0].keywordOnly ? "keyword-only" : undefined,
  );
  return [call, typeError(message, `pass a value for \`${names[0]}\``)];
}

function surplusHint({ positional }: Arguments, { receiver, slots, title }: Signature): string {
  const mayLackSelf =
    receiver && !title.endsWith("__new__") && positional.length === slots.length + 1;
  return receiver === "lacking"
    ? "make `self` the method's first parameter"
    : `remove this argument, or add a parameter${mayLackSelf ? "; a method's first must be `self`" : ""}`;
}

export function unexpectedKeyword(title: string, keyword: Syntax, names: string[]): Mistake {
  const identifier = keyword.get("name");
  const near = nearest(identifier.text, names);
  const listed = names.map((name) => `\`${name}\``).join(", ");
  const hint =
    names.length > 0
      ? `use one of its parameters: ${listed}`
      : "remove it, or add such a parameter";
  return {
    ...typeError(`${title}() got an unexpected keyword argument '${identifier.text}'`, hint),
    ...(near && meant(identifier, near)),
  };
}
