import { describe, expect, test } from "vitest";
import { createNodeRuntime } from "../../runtime/node";
import { runToEnd } from "../../runtime/run-to-end";
import { nodeMapper } from "../node";

const runtime = createNodeRuntime();
const BEAM = "github.com/apache/beam/sdks/v2/go/pkg/beam";
const PATHS = [
  ...["context", "fmt", "log", "strconv", "strings", BEAM],
  ...[
    "register",
    "x/beamx",
    "x/debug",
    "transforms/stats",
    "transforms/filter",
    "core/graph/window",
  ].map((path) => `${BEAM}/${path}`),
];
const RUN = "if err := beamx.Run(context.Background(), p); err != nil { panic(err) }";
const JAVASCRIPT =
  /undefined|is not a function|Cannot read|is not defined|TypeError|RangeError|not supported here|\[object/;

/** A program from `declarations ;; statements`, in which `words` is a collection. `@` marks a line. */
function program(text, { run = RUN, imports = [] } = {}) {
  const [statements, declarations = ""] = text.split(" ;; ").reverse();
  const body = `${declarations}
func main() {
  beam.Init()
  p, s := beam.NewPipelineWithRoot()
  words := beam.Create(s, "kelp", "dulse")
  ${statements}
  _ = words
  ${run}
}
`;
  const used = PATHS.filter((path) =>
    new RegExp(`(?<![\\w.])${path.split("/").pop()}\\.`).test(body),
  );
  const specs = [...used.map((path) => `"${path}"`), ...imports];
  return `package main\nimport (\n${specs.join("\n")}\n)\n${body}`;
}

async function run(marked, language = "go") {
  const source = marked.replace("@", "");
  const { outcome, events, lines } = await runToEnd(runtime, { source, language, seed: 1 });
  const warnings = events.flatMap((event) => (event.type === "warning" ? event.problem : []));
  const line = marked.split("@")[0].split("\n").length;
  return { ...outcome, lines, warnings, line };
}

const through = (declaration, step = "ParDo(s, f, words)") =>
  `${declaration} ;; @debug.Print(s, beam.${step})`;

const MISTAKES = [
  // Syntax.
  ['@fmt.Println("a)', "string is never closed", 'end it with "'],
  ["@fmt.Println('ab')", "single quotes hold one character", "double quotes"],
  ['@fmt.Println(len("a")', "`(` is never closed", "add the `)`"],
  [
    "func f(n int) int {\n  @if n > 0 {\n    return 1\n  return 0\n} ;; f(1)",
    "`{` is never closed",
    "add the `}`",
  ],
  ["_ = []int{\n    1,\n    @2\n  }", "comma is missing", "after the last item"],
  ["_ = []int{\n    @1\n    2,\n  }", "comma is missing", "add one"],
  ["n := 0\n  @while n < 3 {\n    n++\n  }", "no `while`", "for condition"],
  ["if true {\n  }\n  @else {\n  }", "`else` must follow", "} else {"],
  ["@if true\n  {\n  }", "Syntax error", "{"],
  ["n := 0\n  @if n = 1 {\n  }", "`=` assigns", "=="],
  ["@int n = 1", "type comes after its name", "name := 1"],
  ["@for x in items {\n  }", "needs `range`", ":= range"],
  ["@func twice(n int) int { return 2 * n }", "cannot stand inside another", "twice := func"],
  // Names.
  ["@count := 1", "`count` is declared and not used", "remove it"],
  [
    '@for i, word := range []string{"a"} { fmt.Println(word) }',
    "`i` is declared and not used",
    "`_`",
  ],
  ["@debug.Print(s, wrods)", "`wrods` is not declared", "`words`"],
  ["@total = 1", "`total` is not declared", ":="],
  ["@_ = top.Largest", "`top` is not declared", "transforms/top"],
  ["var e error\n  @_ = e == null", "`null` is not declared", "`nil`"],
  ['@fmt.Printline("a")', "`fmt.Printline` does not exist", "`Println`"],
  ["@beam.Pardo(s, strings.ToUpper, words)", "`beam.Pardo` does not exist", "`ParDo`"],
  ["@beam.Map(s, strings.ToUpper, words)", "`beam.Map` does not exist", "beam.ParDo"],
  ["@beam.Count(s, words)", "`beam.Count` does not exist", "stats.Count"],
  ["@words.Apply(strings.ToUpper)", "no field or method `Apply`", "beam.ParDo(s, …)"],
  ['@_ = "a".length', "no field or method `length`", "len(x)"],
  ["type Boat struct{ Name string } ;; @_ = Boat{}.name", "no field or method `name`", "`Name`"],
  ["@words := beam.Impulse(s)", "No new variables", "`=`"],
  // Types and counts.
  ["@func f(n int) int { if n > 0 { return 1 } } ;; f(1)", "Missing return", "return a value"],
  ['n := 1\n  @_ = "n: " + n', "Mismatched types", "strconv.Itoa"],
  ["n, x := 1, 2.5\n  @_ = n * x", "int and float64", "float64(n)"],
  ['@n := strconv.Atoi("1")\n  _ = n', "Assignment mismatch", "n, err :="],
  ["@stats.Count(words)", "Not enough arguments", "beam.Scope"],
  ['@func f(w string) (string, int) { return w } ;; f("")', "Not enough return values", "agree"],
  ["var all []int\n  @append(all, 1)", "is not used", "items = append"],
  [
    "@beam.ParDo0(s, func(a, b string) {}, words, words)",
    "where beam.Option is wanted",
    "beam.SideInput{Input: words}",
  ],
  ["@for _, word := range words { fmt.Println(word) }", "cannot loop over", "ParDo"],
  [
    'func f(w string, emit func(int)) {}\n@func init() { register.Function1x1(f) } ;; f("", nil)',
    "does not match",
    "Function2x0",
  ],
  // What Beam checks.
  [
    through("func f(n int) int { return n }"),
    "string is not assignable to int",
    "parameter's type",
  ],
  [through("func f(w string) {}"), "has 0 outputs", "beam.ParDo0"],
  [through("func f(emit func(int), w string) {}"), "must precede emit", "The order is"],
  [
    through("func f(w string) int { return 1 }", "ParDo(s, f, stats.Count(s, words))"),
    "too few main inputs",
    "two parameters",
  ],
  [through("func f(w string, n int) int { return n }"), "too few inputs", "beam.SideInput"],
  [through("", "GroupByKey(s, words)"), "must be KV", "key first"],
  [through("", "Create(s, 1, 2.5)"), "has type float64, want int", "2.0"],
  [
    through("func f(a string, b int) string { return a }", "Combine(s, f, words)"),
    "binary merge",
    "func(string, string) string",
  ],
  [
    through(
      "type f struct{}\nfunc (*f) ProcessElement(w string) int { return 1 }",
      "ParDo(s, &f{}, words)",
    ),
    "must be registered",
    "register.DoFn1x1[string, int](&f{})",
  ],
  [
    through(
      "type f struct{}\nfunc (*f) ProcessElement(w string) int { return 1 }",
      "ParDo(s, f{}, words)",
    ),
    "passed by value",
    "&f{",
  ],
  [
    through(
      "type f struct{}\nfunc (*f) processElement(w string) int { return 1 }",
      "ParDo(s, &f{}, words)",
    ),
    "failed to find ProcessElement",
    "Rename processElement",
  ],
  [
    through("func f(w string) map[string]int { return nil }"),
    "unencodable type 'map'",
    "field of a struct",
  ],
  [
    "n := 4\n  @filter.Include(s, words, func(w string) bool { return len(w) > n })",
    "outer variable `n`",
    "struct DoFn",
  ],
  ["@beam.WindowInto(s, window.NewFixedWindows(60), words)", "shorter than one", "time.Second"],
  // Panics and errors.
  [
    "var seen map[string]int\n@func f(w string) { seen[w]++ } ;; beam.ParDo0(s, f, words)",
    "assignment to entry in nil map",
    "make",
  ],
  [
    "type Boat struct{ Name string } ;; var boat *Boat\n  @fmt.Println(boat.Name)",
    "nil pointer dereference",
    "test it against nil",
  ],
  [
    "@func f(w string) string { return strings.Fields(w)[1] } ;; beam.ParDo(s, f, words)",
    "index out of range [1] with length 1",
    "length",
  ],
  [
    "@func f(w beam.T) int { return w.(int) } ;; beam.ParDo(s, f, words)",
    "is string, not int",
    "v, ok :=",
  ],
  ["@func f(n int) int { return f(n+1) + 1 } ;; f(0)", "stack overflow", "calls itself"],
  [through("", "ParDo(s, strconv.Atoi, words)"), "invalid syntax", "returned this error"],
];

test.for(MISTAKES)("%j is explained", async ([text, cause, next]) => {
  const { status, problems, line } = await run(program(text));
  const [{ position, message, hint }] = problems;

  expect(status).not.toBe("finished");
  expect(message).toContain(cause);
  expect(hint).toContain(next);
  expect(position.line).toBe(line);
  expect(message + hint).not.toMatch(JAVASCRIPT);
});

test.for([
  ["a spelling", program("debug.Prnt(s, words)")],
  ["a missing import", program("_ = math.Pi")],
  ["an unused import", program("", { imports: ['"sort"'] })],
  ["an import's path", program("_ = stats.Sum").replace("transforms/stats", "stats")],
  ["a comma", program("_ = []int{\n1,\n2\n}")],
  ["a declaration", program("words := beam.Impulse(s)")],
  [
    "a registration",
    program("func f(a, b int) {}\nfunc init() { register.Function1x1[int, int](f) } ;; f(1, 2)"),
  ],
])("the fix for %s mends the program", async ([, source]) => {
  const [{ fix }] = (await nodeMapper.map(source, "go")).problems;
  const offset = ({ line, column }) =>
    source
      .split("\n")
      .slice(0, line - 1)
      .join("\n").length + column;
  const [{ start, end, text }] = fix.edits;
  const mended = source.slice(0, offset(start)) + text + source.slice(offset(end));

  expect((await nodeMapper.map(mended, "go")).problems).toBeUndefined();
});

describe("the error of a failed run", () => {
  const failing = "@beam.ParDo(s, strconv.Atoi, words)";

  test("goes to a program that handles it, with a warning at the step", async () => {
    const handling = "err := beamx.Run(context.Background(), p)\nfmt.Println(err == nil)";
    const { status, lines, warnings, line } = await run(program(failing, { run: handling }));

    expect([status, lines]).toEqual(["finished", ["false"]]);
    expect(warnings).toMatchObject([{ position: { line } }]);
  });

  test.for([
    "beamx.Run(context.Background(), p)",
    'log.Fatal(fmt.Errorf("oh: %w", beamx.Run(context.Background(), p)))',
  ])("ends the program at the step's line after %s", async (ending) => {
    const { status, problems, line } = await run(program(failing, { run: ending }));
    expect([status, problems[0].position.line]).toEqual(["failed", line]);
  });
});

describe("without beam.Init", () => {
  test("a program fails where it runs its pipeline", async () => {
    const { problems, line } = await run(
      program("", { run: `@${RUN}` }).replace("beam.Init()", ""),
    );
    expect(problems).toMatchObject([
      { message: expect.stringContaining("Beam has not been initialized"), position: { line } },
    ]);
  });

  test("a fragment runs", async () => {
    expect(await run("beam.Create(s, 1)")).toMatchObject({ lines: ["Elm: 1"], warnings: [] });
  });
});

test("TypeScript that breaks one of Beam's rules runs, with a warning", async () => {
  const source = `import { beam, beamx, context, debug, typed } from "beam/go";
const [p, s] = beam.NewPipelineWithRoot();
const f = typed("func(beam.EventTime, beam.Window, int) int", (_time, _window, n) => n);
debug.Print(s, beam.ParDo(s, f, beam.Create(s, 1)));
beamx.Run(context.Background(), p);`;

  expect(await run(source, "typescript")).toMatchObject({
    status: "finished",
    lines: ["Elm: 1"],
    warnings: [{ message: expect.stringMatching(/^Real Beam would fail here.*out of place/) }],
  });
});
