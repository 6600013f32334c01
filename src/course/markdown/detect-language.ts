import { SDKS, type Sdk } from "../../languages/shared/sdk";

/** Marks of each language that the others lack. */
const SIGNS: Record<Sdk, RegExp[]> = {
  java: [
    /^ *import (static )?[\w.]+(\.\*)?;/m,
    /^ *(final )?[A-Z][\w.]*(<.*>|\[\])? \w+ *(=[^=]|=$|;)/m,
    /^ *(int|long|double|boolean|float) \w+ *[=;]/m,
    /^ *(public|private|protected|static) [\w<>,.?[\] ]+ \w+ *(\(.*\)|extends .*|implements .*)? *\{/m,
    /@(ProcessElement|Override|Element)\b|\bnew \w+<.*>\(\) *\{/,
    /\bSystem\.out\.|\bTypeDescriptors?\.|\bPipelineOptionsFactory\b|\w\.class\b|\w::\w/,
    /[\w)] -> [^:\n]*$/m,
    /\bPCollection\w*<.*> \w+/,
  ],
  python: [
    /^ *(import [\w.]+( as \w+)?|from [\w.]+ import .+)$/m,
    /^ *(def \w+\(.*|class \w+(\(.*\))?:|with .+:|for .+ in .+:) *$/m,
    /\| *(['"].*['"] *>>|beam\.\w)/,
    /\blambda\b[\w ,]*:|\bself\.\w/,
    /^ *print\(.*\)$/m,
    /\bbeam\.(Map|FlatMap|Filter|CombineGlobally|combiners)\b/,
  ],
  go: [
    /^ *package \w+$/m,
    /^ *import (\(|"[\w./-]+")$/m,
    /\bfunc( \w+| \(.*\) \w+)? ?\(/,
    /\w := /,
    /\bbeam\.(Scope|PCollection)\b|\b(beam|stats|debug|textio|filter|top)\.[A-Z]\w*\(s,/,
    /^ *type \w+ struct\b|\bfmt\.\w+\(/m,
  ],
  typescript: [
    /^ *import .+ from ['"]/m,
    /^ *(export )?(const|let) [\w[{].* = /m,
    /[\w)] => /,
    /\bconsole\.\w+\(|\bawait \w|\bfunction\*? ?\w*\(/,
  ],
};

const LISTINGS: Record<string, RegExp> = {
  shell:
    /^(\$ |(mvn|gradle|\.\/gradlew|pip3?|npm|npx|docker|gcloud|gsutil|java -|python3? [-\w]|go (run|get|install|mod)|cd) ?\S* )/,
  xml: /^<[?a-zA-Z][^]*>$/,
  sql: /^SELECT\s[^]*\bFROM\b/,
};

/** Enough to tell, and it bounds the time that the patterns take. */
const SAMPLE = { lines: 200, columns: 200 };

/** The SDK languages that the code shows signs of, likeliest first. */
export function likelyLanguages(code: string): Sdk[] {
  const sample = code
    .split("\n", SAMPLE.lines)
    .map((line) => line.slice(0, SAMPLE.columns).replaceAll("\t", " "))
    .filter((line) => !/^ *(\/\/|#|\*|\/\*)/.test(line))
    .join("\n");
  const score = (sdk: Sdk): number => SIGNS[sdk].filter((sign) => sign.test(sample)).length;
  const likely = SDKS.filter(score).sort((a, b) => score(b) - score(a));
  // Java's flavour has the same calls in TypeScript, so they count only if nothing else does.
  const hasJavaCalls = /\.apply\([^]*\b[A-Z]\w+\.[a-z<]\w*[(>]/.test(sample);
  return likely.length === 0 && hasJavaCalls ? ["java"] : likely;
}

/** Tells shell commands, XML and SQL, which stand in SDK blocks without being programs. */
export function listingLanguage(code: string): string | undefined {
  if (/^\w+ *:?= /.test(code)) return undefined;
  return Object.keys(LISTINGS).find((language) => LISTINGS[language].test(code.trim()));
}
