import { describe, expect, it, vi } from "vitest";
import { Equivalents } from "./equivalents";
import { courseOf, fence, lessonOf } from "./testing";
import { snippetsOf, textOf } from "./walk";

const JAVA = "PCollection<Long> n = input.apply(Count.globally());";
const PYTHON = "p | beam.Create([1]) | beam.Map(print)";
const GO = "n := stats.Count(s, input)";
const PYTHON_ONLY = "---\nsdk: python\n---\n";

const block = (sdks, text) => `{{if (eq .Sdk ${sdks})}}${text}{{end}}\n`;

describe("a lesson", () => {
  it("takes its title from its first heading, and is for every SDK", async () => {
    const { lesson } = await lessonOf("<!-- Licence -->\n\n# The `Count`\n\nText\n\n#### Deep");
    expect(lesson).toMatchObject({ id: "a", title: "The Count" });
    expect(Object.keys(lesson.views)).toEqual(["java", "python", "go", "typescript"]);
    expect(lesson.views.go.content).toEqual([
      { type: "element", tag: "p", children: ["Text"], line: 5 },
      { type: "element", tag: "h2", props: { id: "section-deep" }, children: ["Deep"], line: 7 },
    ]);
  });

  it("gives a bare fence the language of its block, or else the one it shows", async () => {
    const { lesson } = await lessonOf(
      block('"go"', fence("", "f(x)") + fence("", "go run main.go --x")) +
        [JAVA, PYTHON, GO, "const a = 1;", "just words"].map((code) => fence("", code)).join(""),
    );
    const languages = lesson.views.go.content.map(({ language }) => language);
    expect(languages).toEqual(["go", "shell", "java", "python", "go", "typescript", "text"]);
  });

  it("highlights code without changing it", async () => {
    const { lesson } = await lessonOf(fence("python", "def f():  # <b>\n  return 'a'"));
    const [{ tokens, text }] = snippetsOf(lesson.views.python);
    expect(tokens).toContainEqual(["keyword", "def"]);
    expect(tokens.map((token) => [token].flat().at(-1)).join("")).toBe(text);
  });

  it("lifts out hints, and picks each SDK's starter and solution", async () => {
    const { lesson, problems } = await lessonOf(
      "---\nsdk: java, python\n---\nDo it: a:b\n\n:::hint\nOne\n:::\n\n::: Hint\nTwo\n:::\n" +
        [
          fence("java starter", JAVA),
          fence("py starter", PYTHON),
          fence("solution", "const a = 1"),
        ].join(""),
    );
    const { content, exercises } = lesson.views.python;
    const [{ hints, starter, solution }] = exercises;
    expect([textOf(content), ...hints.map(textOf)]).toEqual(["Do it: a:b", "One", "Two"]);
    expect([starter.text, lesson.views.java.exercises[0].starter.text]).toEqual([PYTHON, JAVA]);
    expect(solution.language).toBe("typescript");
    expect(problems).toEqual([]);
  });

  it("joins a shared Output to each SDK's snippet, past an equivalent", async () => {
    const { lesson } = await lessonOf(
      block('"java"', fence("", JAVA) + fence("ts equivalent", "mine()")) +
        block('"go"', fence("go compare=count", GO)) +
        `\nOutput\n${fence("", "1")}`,
    );
    expect(lesson.views.java.content).toMatchObject([
      {
        line: 3,
        output: { text: "1", line: 18 },
        equivalent: { text: "mine()", handWritten: true },
      },
    ]);
    expect(lesson.views.go.content).toMatchObject([{ output: { compare: "count" } }]);
  });

  it("does not offer to run a snippet whose data is missing", async () => {
    const reads = (name) => fence("py", `p | ReadFromText("gs://b/${name}")`);
    const { lessons } = await courseOf({
      "a.md": reads("a.txt") + reads("b.txt"),
      "data/a.txt": "",
    });
    expect(snippetsOf(lessons[0].views.python).map(({ notRunnable }) => notRunnable)).toEqual([
      undefined,
      "It reads gs://b/b.txt, which the course lacks",
    ]);
  });

  it("maps equal code once, and keeps the reason when there is no equivalent", async () => {
    const refusal = { ok: false, problems: [{ message: "No goto", position: { line: 2 } }] };
    const map = vi.fn(async (code) =>
      code === GO ? refusal : { ok: true, code: "a", incomplete: "Needs x" },
    );
    const equivalents = new Equivalents({ map, format: async (code) => `${code};\n` });
    const { lessons } = await courseOf(
      { "a.md": fence("go", GO) + fence("java", JAVA) },
      { equivalents },
    );
    expect(snippetsOf(lessons[0].views.go)).toMatchObject([
      { noEquivalent: "No goto (line 2 of the code)" },
      { equivalent: { text: "a;" }, notRunnable: "Needs x" },
    ]);
    expect(map).toHaveBeenCalledTimes(2);
  });
});

describe("a file as people save it", () => {
  const clean = `---\nsdk: [python]\n---\n# Café\n{{if (eq .Sdk "python")}}${fence("python", PYTHON)}{{end}}\nOutput\n${fence("", "1")}`;

  it.each([
    ["a byte-order mark", `\uFEFF${clean}`],
    ["UTF-16 with CRLF", Buffer.from(`\uFEFF${clean.replaceAll("\n", "\r\n")}`, "utf16le")],
    ["a Windows code page", Buffer.from(clean, "latin1")],
    ["capitals", clean.replaceAll("python", "PYTHON").replace("sdk:", "SDK:")],
    ["no-break spaces", clean.replace(/(#|sdk:|if) /g, "$1\u00a0")],
    ["no-break spaces in code", clean.replace("p | ", "p\u00a0|\u00a0")],
    ["curly quotes", clean.replace('"python"', "“Python”")],
    ["py and tildes", clean.replace("```python", "```py").replaceAll("```", "~~~")],
    ...["Output:", "**Output**", "**Output:**", "### Output", "_Expected output_"].map((label) => [
      label,
      clean.replace("Output", label),
    ]),
  ])("gives the same lesson with %s", async (_, saved) => {
    expect((await lessonOf(saved)).lesson).toEqual((await lessonOf(clean)).lesson);
  });

  it.each(["Output", "**Output:**"])("may have %s right under a line of text", async (label) => {
    const { lesson } = await lessonOf(`${fence("py", PYTHON)}Run *it*.\n${label}${fence("", "1")}`);
    const { content } = lesson.views.python;
    expect([content[0].output.text, textOf(content)]).toEqual(["1", "Run it."]);
  });

  it("keeps a no-break space inside a string", async () => {
    const { lesson } = await lessonOf(fence("py", "print(\u00a0'1\u00a0kg')"));
    expect(lesson.views.python.content[0].text).toBe("print( '1\u00a0kg')");
  });

  it("may have a licence before its front matter", async () => {
    const { lesson, problems } = await lessonOf(
      "<!--\nLicence\n-->\n\n---\nid: 01\ntitle: No\n---\nText",
    );
    expect([lesson.id, lesson.title, problems]).toEqual(["01", "No", []]);
  });

  it("may name its code page", async () => {
    const { lesson, problems } = await lessonOf(
      Buffer.from("---\nencoding: cp1250\n---\n# è\nx", "latin1"),
    );
    expect([lesson.title, problems]).toEqual(["č", []]);
  });
});

describe("a fault is reported at its line", () => {
  it.each([
    ["---\ntitle: a: b\n---\nx", "2:8: These settings are not YAML"],
    ["---\n\nsdk: [java, rust]\n---\nx", '3:1: "sdk" names "rust"'],
    ["---\nlevel: hard\n---\nx", '2:1: "level" should be one of basic, medium, advanced'],
    ["---\nid: a/b\n---\nx", '2:1: "id" should not hold'],
    ["---\ntitel: x\n---\nx", '2:1: warning: "titel" is not a setting'],
    ["---\ntitle: x\n\ntext", "1:1: The front matter is never closed"],
    [
      `---\nsdk: [go, java]\n---\n# T\n${block('"go"', "x")}`,
      "2:1: Java is declared, but has no content",
    ],
    [
      `x\n${block('"go" "java"', fence("", JAVA))}`,
      "3:1: warning: Java code is shown to Go readers",
    ],
    [`x\n${block('"go"', fence("", JAVA))}`, "3:1: warning: Java code is shown to Go readers"],
    ["x\n\n```\nopen", "3:1: This fence is never closed"],
    ["x\n\n:::hint\nopen", "3:1: This :::hint is never closed"],
    [`x${fence("ts startr", "a")}`, '2:1: warning: "startr" means nothing'],
    [`x${fence("ts equivalent", "a")}`, "2:1: An equivalent is TypeScript, and follows"],
    [
      PYTHON_ONLY + fence("", "\np | ReadFromText('gs://b/x.csv')"),
      "7:1: The data file gs://b/x.csv is",
    ],
    ["x\na ğŸ¥• b", '2:3: warning: "ğŸ¥•" is garbled text'],
    ["Ã© Ã©\nÃ©\n\nÃ©", '1:1: warning: "Ã©" (also on lines 2, 4) is garbled'],
    ["a<br>b\n\nSee ![x](gone.png)", "3:5: The image gone.png is broken"],
    ['x\n\n<table>\n<tr><td><a href="gone.md">x</a>', "4:9: The link gone.md is broken"],
    [
      `${PYTHON_ONLY}${fence("py", PYTHON)}The output is:${fence("text", "1")}`,
      "9:1: info: This fence is not",
    ],
    ["", "1:1: warning: The lesson has no content for Java, Python, Go and TypeScript"],
    ["CafÃ©", 'it was probably "é"'],
    [Buffer.from("x\ncafé", "latin1"), "2:4: warning: This file is not UTF-8"],
    [`${">".repeat(300)} x`, "nested more than 200 deep"],
    ["<div>".repeat(20_000), "nested more than 200 deep"],
    ["*a".repeat(20_000), "a paragraph of endless markup"],
  ])("%#", async (markdown, message) => {
    expect((await lessonOf(markdown)).problems).toEqual([expect.stringContaining(message)]);
  });

  it("but real words are not garbled text", async () => {
    expect((await lessonOf("„groß“, «\u00a0été\u00a0», SÃO, ÅR, âge, sağ")).problems).toEqual([]);
  });
});
