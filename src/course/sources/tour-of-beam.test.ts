import { expect, it } from "vitest";
import { compileCourse } from "../compile";
import { Equivalents } from "../equivalents";
import { memoryFiles } from "../files";
import { siteFiles } from "../site-files";
import { textOf } from "../walk";

const tagged = (comment, name, code) =>
  [
    `${comment} Licence`,
    "",
    `${comment} beam-playground:`,
    `${comment}   name: ${name}`,
    "",
    code,
  ].join("\n");

const TOUR = {
  "content-info.yaml": "sdk: [Java, Python, Go]\ncontent: [basics]",
  "basics/module-info.yaml": "name: The basics\ncomplexity: BASIC\ncontent: [zebra, group, gone]",
  "basics/zebra/unit-info.yaml": "id: first\nname: First\nsdk: [Java, TypeScript]\ntaskName: Lear",
  "basics/zebra/java/Task.java": tagged("//", "Lear", 'TextIO.read().from("gs://b/lear.txt");'),
  "basics/zebra/description.md": "# First\nText",
  "basics/group/group-info.yaml": "name: A group\ncontent: [challenge]",
  "basics/group/challenge/unit-info.yaml": "name: Try\ntaskName: Task\nsolutionName: Answer",
  "basics/group/challenge/description.md": "Do it",
  "basics/group/challenge/hint1.md": '{{if (eq .Sdk "python")}}Use Map{{end}}',
  "basics/group/challenge/x/one.py": tagged("#", "Answer", "solved()"),
  "basics/group/challenge/y/deep/two.py": tagged("#", "Task", "unsolved()"),
  "basics/group/challenge/y/words.txt": "a b",
  "basics/group/challenge/z/words.txt": "a b",
  "basics/group/challenge/z/main.go": tagged("//", "Task", "goto"),
  "basics/forgotten/unit-info.yaml": "name: Forgotten",
  "basics/forgotten/description.md": "Text",
};

const equivalents = new Equivalents({
  format: async (code) => code,
  map: async (code, language) =>
    language === "go"
      ? { ok: false, problems: [{ message: "No goto", position: { line: 4 } }] }
      : { ok: true, code },
});
const course = await compileCourse(memoryFiles(TOUR), { equivalents });
const { views, data } = course.lessons[1].lesson;

it("keeps the order, groups and SDKs of the units, and puts unlisted ones last", () => {
  expect(siteFiles(course).index.modules).toMatchObject([
    {
      title: "The basics",
      lessons: [
        { id: "first", title: "First", sdks: ["java"], level: "basic" },
        {
          id: "challenge",
          groups: ["A group"],
          sdks: ["java", "python", "go"],
          exercises: ["python"],
        },
        { id: "forgotten" },
      ],
    },
  ]);
  expect(course.problems.map(({ message }) => message)).toEqual([
    '"gone" is listed, but there is no such folder',
    '"forgotten" is not listed, so it comes last',
    "The data file gs://b/lear.txt is missing",
    "This unit is not shown in TypeScript, which its group, module or course lacks",
  ]);
});

it("finds programs by the name in their comment, and hints and data beside them", () => {
  expect(views.python.exercises[0].starter.text).toBe("# Licence\n\n\nunsolved()");
  expect(views.python.exercises[0].solution.text).toContain("\nsolved()");
  expect([views.python.exercises[0].hints.map(textOf), views.java.hints]).toEqual([
    ["Use Map"],
    [],
  ]);
  expect(views.python.notice).toBeUndefined();
  expect(data).toMatchObject([{ name: "words.txt" }]);
  expect([...course.assets.keys()]).toEqual([data[0].file]);
});

it("shows the text with a notice when a program is missing or cannot be mapped", () => {
  expect(views.java.notice).toContain("Java program, Task, is not included");
  expect(views.go.notice).toContain("Go program cannot run here. No goto");
  expect(textOf(views.go.content)).toBe("Do it");
});

it("tells the reader of a file that the program reads and the course lacks", () => {
  expect(course.lessons[0].lesson.views.java.notice).toContain("add a file named lear.txt");
});
