import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, expect, it, onTestFinished } from "vitest";
import { compileCourse } from "../../course/compile";
import { memoryFiles } from "../../course/files";
import { siteFiles } from "../../course/site-files";
import { PreviewServer } from "./preview-server";
import { writeSite } from "./write-site";

let root;
const at = (path) => join(root, path);
const read = (path) => readFileSync(at(path), "utf8");
const course = (contents) => compileCourse(memoryFiles(contents));
const build = async (contents) => writeSite(await course(contents), at("app"), at("out"));

function write(path, text) {
  mkdirSync(dirname(at(path)), { recursive: true });
  writeFileSync(at(path), text);
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "pipeschool-"));
  write("app/index.html", "<title>Pipeschool</title><body></body>");
  write("app/sw.js", "worker");
  write("app/course/lessons/own.json", "{}");
  write("private.txt", "private");
});
afterEach(() => rmSync(root, { recursive: true }));

it("builds the app with the course's title, and without the app's own course", async () => {
  await build({ "course.yaml": "title: A </title> & $& B", "a.md": "x" });
  expect(read("out/index.html")).toContain("<title>A &lt;/title> &amp; $&amp; B</title>");
  expect(existsSync(at("out/course/lessons/a.json"))).toBe(true);
  expect(existsSync(at("out/course/lessons/own.json"))).toBe(false);
});

it("removes only what an earlier build wrote, and renews the service worker", async () => {
  await build({ "a.md": "x" });
  const worker = read("out/sw.js");
  write("out/CNAME", "mine");
  await build({ "b.md": "x" });
  expect(existsSync(at("out/course/lessons/a.json"))).toBe(false);
  expect(read("out/CNAME")).toBe("mine");
  expect(read("out/sw.js")).not.toBe(worker);
});

it("refuses a folder that it did not make", async () => {
  write("out/index.html", "mine");
  await expect(build({ "a.md": "x" })).rejects.toThrow("files that Pipeschool did not build");
  expect(read("out/index.html")).toBe("mine");
});

it("removes nothing outside the site, whatever its marker says", async () => {
  write("out/.pipeschool-site", JSON.stringify({ format: 1, files: ["../private.txt"] }));
  await build({ "a.md": "x" });
  expect(read("private.txt")).toBe("private");
});

it("previews the course's files and no others, to localhost alone", async () => {
  const { http } = new PreviewServer(at("app"), {
    ...siteFiles(await course({ "a.md": "x" })),
    faults: [],
  });
  await once(http.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => http.close().closeAllConnections());
  async function statusOf(path, headers) {
    const [response] = await once(
      get({ host: "127.0.0.1", port: http.address().port, path, headers }),
      "response",
    );
    return response.statusCode;
  }

  expect(await statusOf("/course/lessons/a.json")).toBe(200);
  for (const path of [
    "/course/lessons/own.json",
    "/../private.txt",
    "/%2e%2e/private.txt",
    "/sw.js",
  ]) {
    expect(await statusOf(path)).toBe(404);
  }
  expect(await statusOf("/", { host: "elsewhere.example" })).toBe(403);
});
