// Lists anew the names that the real SDKs and standard libraries have. It needs what
// `npm run conformance` needs. Arguments choose languages.

import { writeFileSync } from "node:fs";
import { MAPPERS } from "../../src/languages";
import type { RealNames } from "../../src/languages/shared/stubs/types";

const chosen = process.argv.slice(2);

for (const language of chosen.length > 0 ? chosen : Object.keys(MAPPERS)) {
  const generator = (await import(`./${language}.ts`)) as { default(): Promise<RealNames> };
  const names = await generator.default();
  const lines = Object.keys(names)
    .sort()
    .map((owner) => `  ${JSON.stringify(owner)}: ${JSON.stringify(names[owner].toSorted())}`);
  writeFileSync(new URL(`lists/${language}.json`, import.meta.url), `{\n${lines.join(",\n")}\n}\n`);
  console.log(`${language}: ${lines.length} modules and classes`);
}
