import { describe, expect, test } from "vitest";
import { createNodeRuntime } from "../../runtime/node";
import { runToEnd } from "../../runtime/run-to-end";
import { nodeMapper } from "../node";

const runtime = createNodeRuntime();
const JAVASCRIPT =
  /undefined|is not a function|Cannot read|is not defined|TypeError|RangeError|not supported here|\[object/;
const STRINGS = "MapElements.into(TypeDescriptors.strings())";

/** A program from `members ;; statements`, in which `words` is a collection. `§` marks a line. */
function program(text, imports = "") {
  const [statements, members = ""] = text.split(" ;; ").reverse();
  const marked = `import java.util.*;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.transforms.*;
import org.apache.beam.sdk.transforms.windowing.*;
import org.apache.beam.sdk.values.*;
${imports}
public class Main {
  ${members}
  public static void main(String[] args) {
    Pipeline p = Pipeline.create();
    PCollection<String> words = p.apply(Create.of("kelp", "dulse"));
    ${statements}
    p.run();
  }
}`;
  return { source: marked.replace("§", ""), line: marked.split("§")[0].split("\n").length };
}

function doFn(types, body) {
  return `words.apply(ParDo.of(new DoFn<${types}>() {
    @ProcessElement public void process(ProcessContext c) {
      ${body}
    }
  }));`;
}

function expectToTeach([problem], line, cause, nextStep) {
  expect(problem.message).toMatch(cause);
  expect(problem.hint).toMatch(nextStep);
  expect(problem.position.line).toBe(line);
  expect(`${problem.message} ${problem.hint}`).not.toMatch(JAVASCRIPT);
}

function applied(source, { edits: [{ start, end, text }] }) {
  const offset = ({ line, column }) =>
    source.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, column - 1);
  return source.slice(0, offset(start)) + text + source.slice(offset(end));
}

// Each line is the one that javac 17 reports first.
// prettier-ignore
const COMPILE_ERRORS = [
  ["§int n = 1", "`;` expected", "semicolon"],
  ["§words.apply(Count.globally();", "`)` expected", "close each"],
  ['§String s = "kelp;', "unclosed string literal", "end the text"],
  ["§for (String s in args) {}", "`:` expected", "word : words"],
  ["words.apply(Filter.by(\n§w => true));", "Illegal start", "`->`"],
  ["PCollection<Integer> n = words\n§.apply(Count.globally());", "`PCollection<Long>` cannot be converted to `PCollection<Integer>`", "declare it as `PCollection<Long>`"],
  ["PCollection<KV<String, List<Long>>> g = words.apply(Count.perElement())\n§.apply(GroupByKey.create());", "Iterable<Long>", "declare it as"],
  ["words\n§.apply(\nSum.integersGlobally());", "takes a `PCollection<Integer>`, and is applied to a `PCollection<String>`", "convert the elements"],
  ["§words.apply(GroupByKey.create());", "takes a `PCollection<KV<?, ?>>`", "give each element a key"],
  ["§p.apply(Count.globally());", "the pipeline itself", "start with a source"],
  ["§words.apply(Create.of(1));", "starts a pipeline", "apply it to the pipeline"],
  ["§words.apply(Flatten.pCollections());", "PCollectionList", "PCollectionList.of"],
  ["§words.apply(Window.into(new GlobalWindows()).discardingFiredPanes());", "takes a `PCollection<Object>`", "Window.<String>into"],
  ["§words.apply(Mean.globally());", "No suitable method", "convert the elements"],
  [`§words.apply(${STRINGS}\n.via(w ->\nw.length()));`, "`int` cannot be converted to `String`", "`into(…)` name the type"],
  ["§words.apply(FlatMapElements.into(TypeDescriptors.strings()).via(w -> w.split(\"l\")));", "`String[]` cannot be converted", "Arrays.asList"],
  ["§words.apply(MapElements.via(w -> w));", "No suitable method", "MapElements.into"],
  ["§words.apply(Filter.by((Integer n) -> n > 1));", "takes a `PCollection<Integer>`", "this type of element"],
  ["words.apply(WithKeys.of(w ->\n§w.length()).withKeyType(TypeDescriptors.integers()));", "`length()` in `Object`", "write the type out"],
  ["§words.apply(new DoFn<String, String>() {});", "No suitable method", "ParDo.of"],
  [doFn("String, String", "§c.output(c.element().length());"), "`int` cannot be converted to `String`", "String.valueOf"],
  [doFn("String, String", "§return c.element();"), "unexpected return value", "output(…)"],
  [`int seen = 0; ${doFn("String, String", "§seen++;")}`, "must be final or effectively final", "a transform or a metric"],
  [doFn("String, String", "§Thread.sleep(1);"), "Unreported exception `InterruptedException`", "add `throws InterruptedException`"],
  ["for (int i = 0; i < 2; i++) {\nwords.apply(Filter.by(w ->\n§w.length() > i)); }", "effectively final", "copy it"],
  ["§for (String w : words) {}", "For-each not applicable", "apply a transform"],
  ["§int n = words.size();", "method `size()` in `PCollection`", "Count.globally()"],
  ["§words.map(w -> w);", "method `map(lambda)`", "MapElements"],
  ["§words.apply(FlatMap.of());", "class `FlatMap`", "FlatMapElements"],
  ["§words.apply(Count.globally().withoutDefaults());", "method `withoutDefaults()`", "Combine.globally"],
  ['§print("a");', "method `print`", "System.out.println"],
  ["§int n = args.length();", "method `length()`", "no parentheses"],
  ["{ int n = 1; }\n§n++;", "variable `n`", "declare it"],
  ["§int n = 1.5;", "possible lossy conversion from `double` to `int`", "cast it with `(int)`"],
  ['§int n = "1";', "`String` cannot be converted to `int`", "Integer.parseInt"],
  ["int n = 1;\n§if (n = 2) {}", "`int` cannot be converted to `boolean`", "`==`"],
  ['§boolean b = "a" < "b";', "Bad operand types", "compareTo"],
  ["int n;\nif (args.length > 0) n = 1;\n§n++;", "might not have been initialized", "give it a value"],
  ["final int n = 1;\n§n = 2;", "final variable `n`", "remove `final`"],
  ["words.apply(Filter.by(\n§p -> true));", "`p` is already defined", "another name"],
  ["§words;", "Not a statement", "assign its value"],
  ["static int f(int n) {\nif (n > 0) return 1;\n§} ;; ", "Missing return statement", "end every path"],
  ["static int f() {\nreturn 1;\n§f(); } ;; ", "Unreachable statement", "move it up"],
  ["static int f(int n) { return n; } ;; §f(1, 2);", "differ in length", "it takes `(int)`"],
  ["int f() { return 1; } ;; §f();", "Non-static method `f`", "make it `static`"],
  ["§static class F extends PTransform<PCollection<String>, PDone> {} ;; ", "does not override abstract method `expand(PCollection<String>)`", "write `public PDone expand"],
  ["static class F extends SimpleFunction<String, String> {\n§String apply(String s) { return s; } } ;; ", "weaker access", "make it `public`"],
  ["static class F { final int n;\nF(int n) { n = n;\n§} } ;; ", "might not have been initialized", "this.n = "],
  ["try { }\n§catch (InterruptedException e) { }", "is never thrown", "remove this `catch`"],
  ["static class F {} ;; §Collections.sort(new ArrayList<F>());", "`F` is not `Comparable`", "give a comparator"],
];

// prettier-ignore
const FIXABLE = [
  ["§words.apply(Count.PerElement());", "method `PerElement()` in `Count`", "did you mean `perElement`?"],
  ["§words.apply(Distnct.create());", "class `Distnct`", "did you mean `Distinct`?"],
  ["§wrods.apply(Count.globally());", "variable `wrods`", "did you mean `words`?"],
  ['§string s = "";', "class `string`", "did you mean `String`?"],
  ['§int n = "kelp".length;', "variable `length`", "`length()`"],
  ["§Object d = Duration.standardSeconds(1);", "not imported", "import org.joda.time.Duration;"],
  ["§List<int> numbers = null;", "Unexpected type", "write `Integer`"],
  ["§Object o = ArrayList();", "method `ArrayList`", "`new ArrayList(…)`"],
  ["§int n = 1", "`;` expected", "semicolon"],
  ["class F {} ;; §new F();", "static context", "`static class F`"],
  ['static class F { §@Override public String tostring() { return ""; } } ;; ', "does not override", "did you mean `toString`?"],
  ["Count.globally();", "Cannot find symbol", "org.apache.beam.sdk.transforms.Count", "§import org.apache.beam.sdk.values.Count;"],
  ["TextIO.read();", "does not exist", "org.apache.beam.sdk.io.TextIO", "§import org.apache.beam.io.TextIO;"],
];

// prettier-ignore
const EXCEPTIONS = [
  [doFn("String, String", "String s = null;\n§c.output(s.toUpperCase());"), "NullPointerException", "test it with `!= null`"],
  ['Map<String, Integer> m = new HashMap<>();\n§int n = m.get("a") + 1;', "NullPointerException", "`Map.get`"],
  ['Map<String, Boolean> m = new HashMap<>();\n§words.apply(Filter.by(w -> m.get(w)));', "NullPointerException", "`Map.get`"],
  ['Object o = "a";\n§Integer n = (Integer) o;', "ClassCastException", "instanceof"],
  [doFn("String, Integer", "§c.output(Integer.parseInt(c.element()));"), "NumberFormatException", "header line"],
  [doFn("String, String", '§c.output(c.element().split(",")[1]);'), "ArrayIndexOutOfBoundsException", "Test `length`"],
  ['§List.of("a").add("b");', "UnsupportedOperationException", "Copy it"],
  ["§int n = 1 / args.length;", "ArithmeticException", "divisor"],
  ["§static int f(int n) { return f(n) + 1; } ;; f(1);", "StackOverflowError", "calls itself"],
];

describe("a beginner's mistake is explained", () => {
  test.for(COMPILE_ERRORS)("by the compiler: %s", async ([text, cause, nextStep]) => {
    const { source, line } = program(text);
    const { problems } = await nodeMapper.map(source, "java");
    expectToTeach(problems, line, cause, nextStep);
    expect(problems.map(({ kind }) => kind)).toEqual(["invalid"]);
  });

  test.for(FIXABLE)("with a fix that mends it: %s", async ([text, cause, nextStep, imports]) => {
    const { source, line } = program(text, imports);
    const { problems } = await nodeMapper.map(source, "java");
    expectToTeach(problems, line, cause, nextStep);
    const mended = await nodeMapper.map(applied(source, problems[0].fix), "java");
    expect(mended.problems).toBeUndefined();
  });

  test.for(EXCEPTIONS)("as it runs: %s", async ([text, cause, nextStep]) => {
    const { source, line } = program(text);
    const { outcome } = await runToEnd(runtime, { source, language: "java", seed: 1 });
    expectToTeach(outcome.problems, line, cause, nextStep);
  });
});
