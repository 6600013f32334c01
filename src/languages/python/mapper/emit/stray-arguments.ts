import { nearest } from "../../../shared/stdlib/nearest";
import { counted, surplusArguments } from "../../stdlib/language/arity";
import { LIBRARY, MEMBERS } from "../library";
import { Trait, type Convention } from "../library/compiled";
import { realParameters } from "../library/real";
import { isSpread, type Syntax } from "../syntax";
import type { Arguments } from "../syntax/signatures";
import { typeError } from "./mistake";
import type { Translation } from "./translation";
import { unexpectedKeyword } from "./wrong-arguments";

/** An argument that the stub has no parameter for: a mistake, unless the real function takes it. */
export function strayArgument(
  t: Translation,
  args: Arguments,
  stray: Syntax,
  { path, parameters = {} }: Convention & { path?: string },
  title: string,
): string {
  const own = Object.keys(parameters);
  // Python cannot list the parameters of many built-ins, whose stubs have them all.
  const isBuiltIn = path !== undefined && /^(math\.)?\w+$/.test(path);
  const real = realParameters(t.names, path ?? "") ?? (isBuiltIn ? own : [...own, "*args", "**"]);
  if (real[0] === "*unused_args") {
    // A DoFn with no `__init__` of its own takes anything, and keeps nothing.
    return "";
  }
  const keyword = stray.is("keyword_argument") ? stray.get("name").text : undefined;
  if (keyword && own.includes(keyword)) {
    const message = `${title}() got multiple values for argument '${keyword}'`;
    return t.fail(stray, typeError(message, "pass it by position or by keyword, not both"));
  }
  if (keyword) {
    const takesAny = real.at(-1)?.startsWith("**") && !nearest(keyword, own);
    return real.includes(keyword) || takesAny
      ? t.refuse(stray, `The argument \`${keyword}\` of ${title}()`, "leave it out")
      : t.fail(stray, unexpectedKeyword(title, stray, own));
  }
  const star = real.findIndex((name) => name.startsWith("*"));
  const most = star < 0 ? real.length : star;
  const given = args.positional.length;
  if (given <= most || /^\*\w/.test(real[star] ?? "")) {
    return t.refuse(stray, `This argument of ${title}()`, "leave it out");
  }
  const least = own.filter((name) => !(parameters[name] & Trait.optional)).length;
  const hint = "remove this argument; several values go into one list, in square brackets";
  const message = surplusArguments(title, least, most, given);
  return t.fail(stray, typeError(message, hint));
}

/** Code that fails, if no class that the object may have takes so many arguments for the method. */
export function miscountedMethod(
  t: Translation,
  callee: Syntax,
  args: Arguments,
): string | undefined {
  const { program } = t;
  const name = callee.get("attribute").text;
  const { kind } = program.typeOf(callee.get("object"));
  const isOwn = program.membersNamed(name).length > 0 || program.attributes.isGiven(name);
  if (isOwn || args.named.size + args.dicts.length > 0 || args.positional.some(isSpread)) {
    return undefined;
  }
  const isOwnMethod = ["str", "list", "set"].includes(kind) && MEMBERS.has(`${kind}.${name}`);
  const owners = isOwnMethod ? [kind] : Object.keys(LIBRARY.members);
  const ranges = owners
    .filter((owner) => Object.hasOwn(LIBRARY.members[owner], name))
    .map((owner) => LIBRARY.members[owner][name])
    .filter(({ role }) => role === "method" || role === "attribute")
    .map(({ counts }) => counts ?? [0, Infinity]);
  const given = args.positional.length;
  const least = Math.min(...ranges.map(([fewest]) => fewest));
  const most = Math.max(...ranges.map(([, limit]) => limit));
  if (ranges.length === 0 || (least <= given && given <= most)) {
    return undefined;
  }
  const bound = least === most ? "exactly" : given < least ? "at least" : "at most";
  const taken = `${bound} ${counted(given < least ? least : most, "argument")}`;
  const hint =
    given < least
      ? "pass what is missing"
      : "remove the others; several values go into one list or tuple";
  return t.fail(args.call, typeError(`${name}() takes ${taken} (${given} given)`, hint));
}
