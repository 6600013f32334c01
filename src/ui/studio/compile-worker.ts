import { compileAlone, type Compiled } from "../../course/compile";
import { Equivalents } from "../../course/equivalents";
import { memoryFiles } from "../../course/files";
import { browserMapper } from "../../languages/browser";

export interface CompileRequest {
  markdown: string;
  /** The data files that the page holds. Their content is needed only to run. */
  dataNames: string[];
}

export type CompileReply = { compiled: Compiled } | { failure: string };

const PATH = "lesson.md";

const equivalents = new Equivalents({
  map: (source, language) => browserMapper.map(source, language),
  format: async (code) =>
    (await import("../../languages/shared/mapper/format")).formatTypeScript(code),
});

async function compile({ markdown, dataNames }: CompileRequest): Promise<Compiled> {
  const data = Object.fromEntries(dataNames.map((name) => [`data/${name}`, ""]));
  const files = memoryFiles({ ...data, [PATH]: markdown });
  const compiled = await compileAlone(files, PATH, { equivalents, withoutFolder: true });
  // No site has those files to fetch: the page hands its own to every run.
  for (const { lesson } of compiled.lessons) lesson.data = [];
  return compiled;
}

const reply: (message: CompileReply) => void = (message) => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<CompileRequest>) => {
  compile(data).then(
    (compiled) => reply({ compiled }),
    (error: unknown) => reply({ failure: String(error) }),
  );
});
