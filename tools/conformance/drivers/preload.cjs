// Loaded before an exported TypeScript project, to keep it in its own process and quiet.
const { appendFileSync, readFileSync, writeFileSync } = require("node:fs");
const { createRequire } = require("node:module");

const requireFromProject = createRequire(`${process.cwd()}/`);
const { SubprocessService, PythonService, JavaJarService } = requireFromProject(
  "apache-beam/utils/service",
);

// For sessions and connectors the SDK would download, install and start another SDK.
function declineService() {
  writeFileSync("../error", "The package hands this pipeline to a Python or Java service");
  writeFileSync("../status", "needs-service");
  process.exit(1);
}
PythonService.forModule = declineService;
JavaJarService.gradleToJar = declineService;
SubprocessService.prototype.start = declineService;

// Text files are such a connector. Stand-ins let the rest of a program run on the real package.
const beam = requireFromProject("apache-beam");
const textio = requireFromProject("apache-beam/io/textio");
const { requireForSerialization } = requireFromProject("apache-beam/serialization");

textio.readFromText = (path) =>
  async function readFromText(root) {
    return root.apply(beam.create(readFileSync(path, "utf8").replace(/\n$/, "").split("\n")));
  };

textio.writeToText = (prefix) =>
  async function writeToText(lines) {
    const writeLine = (line) => appendFileSync(prefix, `${line}\n`);
    requireForSerialization(`written/${prefix}`, { writeLine });
    return { filesWritten: lines.map(writeLine) };
  };

const debug = console.debug;
console.debug = function debugUnlessRunners(...values) {
  if (values.at(-1) !== "bundle_id") debug(...values);
};
