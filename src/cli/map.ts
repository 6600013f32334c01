import { Command } from "commander";
import { isMapped } from "../languages";
import { readProgram } from "./read-program";
import { formatProblem, InputError } from "./report";

export const mapCommand = new Command("map")
  .description("print the TypeScript equivalent of a .py, .java or .go program")
  .argument("<file>", "a program or a fragment")
  .action(map);

async function map(file: string): Promise<void> {
  const { source, language } = readProgram(file);
  if (!isMapped(language)) {
    process.stdout.write(source);
    return;
  }
  const [{ nodeMapper }, { formatTypeScript }] = await Promise.all([
    import("../languages/node"),
    import("../languages/shared/mapper/format"),
  ]);
  const result = await nodeMapper.map(source, language);
  if (!result.ok) {
    throw new InputError(file, result.problems);
  }
  if (result.incomplete) {
    console.error(formatProblem(file, { message: result.incomplete }, "warning"));
  }
  process.stdout.write(await formatTypeScript(result.code));
}
