import fc from "fast-check";
import { expect, it } from "vitest";
import { lessonOf } from "../testing";
import { CONTENT_TAGS } from "../types";
import { descendants, textOf } from "../walk";

async function shown(markdown) {
  const { content } = (await lessonOf(`---\nsdk: go\n---\n${markdown}`)).lesson.views.go;
  const elements = [...descendants(content)].filter((node) => node.type === "element");
  return { elements, tags: elements.map(({ tag }) => tag).join(" "), text: textOf(content) };
}

it("keeps the inline HTML of a table", async () => {
  const { tags, text } = await shown(
    "| A |\n|:-|\n| a<BR/><small>b</small>&nbsp;<code>L&lt;T&gt;</code> |",
  );
  expect(tags).toBe("table thead tr th tbody tr td br small code");
  expect(text).toBe("Aab\u00a0L<T>");
});

it.each(["A PCollection<String> of KV<K, V>, List<B> and Set<Table>", "<String>", "a <!-- b"])(
  "keeps %s visible",
  async (text) => expect(await shown(text)).toMatchObject({ text, tags: "p" }),
);

it("reads triple backticks inside a line as code", async () => {
  expect(await shown("```Count.of()``` counts")).toMatchObject({ tags: "p code" });
});

it("shows a remote image as a link, which loads nothing", async () => {
  const { elements, text } = await shown("![chart](https://example.com/a.png)");
  expect(elements[1]).toMatchObject({ tag: "a", props: { href: "https://example.com/a.png" } });
  expect(text).toBe("[Image: chart]");
});

it("lets no script, handler, style or remote source through", async () => {
  const address = fc.constantFrom(
    ...["javascript:alert(1)", " JaVaScRiPt:alert(1)", "java&#9;script:alert(1)", "vbscript:x"],
    ...[
      "data:text/html,x",
      "data:image/svg+xml;base64,AA",
      "//example.com/x",
      "\\\\example.com\\x",
    ],
    ...["https://example.com/x", "/\t/example.com"],
  );
  const tag = fc.constantFrom("a", "img", "script", "svg", "iframe", "style", "div", "lesson-code");
  const attribute = fc.constantFrom(
    "href",
    "src",
    "srcset",
    "onerror",
    "style",
    "id",
    "background",
  );
  const piece = fc.oneof(
    fc.tuple(tag, attribute, address).map(([t, name, to]) => `<${t} ${name}="${to}">x</${t}>`),
    address.map((to) => `[x](<${to}>) ![x](<${to}>) <${to}>`),
    fc.constantFrom("\n\n", "<!--", "-->", "<table>", "<", "<scr<!-- -->ipt>"),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece), async (pieces) => {
      for (const { tag: name, props = {} } of (await shown(pieces.join(""))).elements) {
        expect(CONTENT_TAGS).toContain(name);
        expect([{}, { href: expect.stringMatching(/^https:\/\//) }]).toContainEqual(props);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
