import type { Guide } from "./types";

export function readme(guide: Guide, mainFile: string, remotePaths: string[]): string {
  const remote = remotePaths.map((path) => `\`${path}\``).join(", ");
  const paragraphs = [
    "# Your Beam pipeline",
    `Exported from Pipeschool for ${guide.sdk}. The program is \`${mainFile}\`.`,
    "## Run it on this machine",
    `You need ${guide.needs}. In this folder:`,
    fence("sh", guide.local.join("\n")),
    guide.localNote,
    remote &&
      `No bundled file stands in for ${remote}. Use a local path, or sign in to Google Cloud.`,
    "## When the data outgrows one machine",
    "The pipeline stays the same, and only the runner changes. Keep input and output where every " +
      "worker can reach them, and look for printed lines in the workers' logs. Words in capitals " +
      "are yours to fill in.",
    guide.optionsNote,
    ...Object.entries(guide.clusters).flatMap(([runner, command]) => [
      `### ${runner}`,
      fence(guide.clusterLanguage ?? "sh", command),
    ]),
    "Setting up each runner: <https://beam.apache.org/documentation/#runners>",
  ];
  return paragraphs.filter(Boolean).join("\n\n") + "\n";
}

/** Tells how to hand the command line to a pipeline that ignores it. */
export function optionsNote(language: string, code: string): string {
  return `First let the program take its options from the command line:\n\n${fence(language, code)}`;
}

function fence(language: string, code: string): string {
  return ["```" + language, code, "```"].join("\n");
}
