import { UNEXPECTED_FAILURE } from "../../src/languages/mapper";
import { formatFailure } from "./record";
import type { Case, Failure, OurResult } from "./types";

type OurProblem = OurResult["problems"][number];

/** Python raises these only on reaching the line, but a reader can be sure of them sooner. */
const FORESEEABLE_IN_PYTHON = [
  "AttributeError",
  "ImportError",
  "ModuleNotFoundError",
  "NameError",
  "TypeError",
  "UnboundLocalError",
];

const WRONG_ARGUMENTS = /^TypeError: \S+\(\) .*\bargument/;

/** A Go error has no class to name, so a message must quote this many of its words in a row. */
const QUOTED_WORDS = 3;

const JAVASCRIPT = [
  /is not a (function|constructor)\b(?! type)/,
  /Cannot (read|set) propert|Cannot destructure|before initialization|Maximum call stack/,
  /\[object \w+\]|\b(ReferenceError|RangeError|BigInt)\b|\bSymbol[.(]|\) =>/,
  /TypeScript equivalent/,
];

/** How our ending falls short of a failure on real Beam: in phase, in cause, or as a message. */
export function faultsOfFailure(program: Case, real: Failure, ours: OurResult): string[] {
  const hasFailed = ours.status === "failed" || ours.status === "rejected";
  const faults = hasFailed
    ? [...faultsOfCause(program, real, ours), ...faultsOfWording(program, ours)]
    : [`It fails on Beam, and has ${ours.status} here`];
  if (faults.length === 0) return [];
  const ourError = ours.error ? [`here, in ${ours.phase}: ${ours.error}`] : [];
  return [...faults, ...formatFailure(real).map((line) => `on Beam, ${line}`), ...ourError];
}

/** Whether it was turned away for a lack in Pipeschool, and not for a fault of its own. */
export function isRefused({ phase, problems }: OurResult): boolean {
  return phase === "compile" && !problems.some(({ kind }) => kind === "invalid");
}

function faultsOfCause({ language }: Case, real: Failure, ours: OurResult): string[] {
  if (isRefused(ours)) return ["It is refused here as unsupported, and not as invalid"];

  const isForeseen =
    language === "python" &&
    ours.phase === "compile" &&
    FORESEEABLE_IN_PYTHON.includes(classOf(real.error));
  if (ours.phase !== real.phase && !isForeseen) return ["The phases differ"];

  // When Beam calls a function with the wrong arguments, the traceback has no line for that call.
  const anyLineWillDo = isForeseen && WRONG_ARGUMENTS.test(real.error);
  const isOnLine = ({ position }: OurProblem): boolean =>
    anyLineWillDo || position?.line === real.line;
  const candidates =
    ours.phase === "compile"
      ? ours.problems.filter((problem) => problem.kind === "invalid" && isOnLine(problem))
      : ours.problems;
  if (candidates.length === 0) return [`No mistake is found here on line ${real.line}`];
  if (real.phase === "compile") return [];

  if (language === "go") {
    const isQuoted = candidates.some(({ message }) => quotes(message, real.cause ?? real.error));
    return isQuoted
      ? []
      : [`The message lacks ${QUOTED_WORDS} words in a row of Beam's root cause`];
  }
  const classes = [...new Set([real.error, real.cause ?? real.error].map(classOf))];
  const isNamed = candidates.some(({ message }) =>
    wordsOf(message).some((word) => classes.includes(word)),
  );
  return isNamed ? [] : [`The message does not name ${classes.join(" or ")}`];
}

function faultsOfWording(program: Case, ours: OurResult): string[] {
  const lineCount = program.source.split("\n").length;
  const faults = ours.problems.flatMap((problem) => {
    const text = `${problem.message}\n${problem.hint ?? ""}`;
    const hasLine = problem.position !== undefined && problem.position.line <= lineCount;
    return [
      ...(hasLine ? [] : ["The message has no line of the program"]),
      ...(text.includes("not supported here") ? ['The message says "not supported here"'] : []),
      ...(showsJavaScript(program, problem, text) ? ["The message shows JavaScript"] : []),
    ];
  });
  return [...new Set(faults)];
}

function showsJavaScript({ language }: Case, { kind }: OurProblem, text: string): boolean {
  if (text.includes(UNEXPECTED_FAILURE)) return true;
  // Go's compiler says "undefined" and "is not a function" too, so the mapper may.
  if (kind === "invalid") return text.includes(") =>");
  if (language !== "python" && /\bTypeError\b/.test(text)) return true;
  return /\bundefined\b/.test(text) || JAVASCRIPT.some((sign) => sign.test(text));
}

function classOf(error: string): string {
  return wordsOf(error)[0] ?? "";
}

function quotes(message: string, original: string): boolean {
  const said = ` ${wordsOf(message.toLowerCase()).join(" ")} `;
  const words = wordsOf(original.replace(/^(panic: |runtime error: )+/, "").toLowerCase());
  const length = Math.min(QUOTED_WORDS, words.length);
  return words
    .slice(0, words.length - length + 1)
    .some((_, start) => said.includes(` ${words.slice(start, start + length).join(" ")} `));
}

function wordsOf(text: string): string[] {
  return text.match(/\w+/g) ?? [];
}
