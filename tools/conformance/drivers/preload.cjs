// Loaded before an exported TypeScript project, to keep it in its own process and quiet.
const { writeFileSync } = require("node:fs");
const { createRequire } = require("node:module");

const requireFromProject = createRequire(`${process.cwd()}/`);
const { SubprocessService, PythonService, JavaJarService } = requireFromProject(
  "apache-beam/utils/service",
);

// For text files and sessions the SDK would download, install and start another SDK.
function declineService() {
  writeFileSync("../error", "The package hands this pipeline to a Python or Java service");
  writeFileSync("../status", "needs-service");
  process.exit(1);
}
PythonService.forModule = declineService;
JavaJarService.gradleToJar = declineService;
SubprocessService.prototype.start = declineService;

const debug = console.debug;
console.debug = function debugUnlessRunners(...values) {
  if (values.at(-1) !== "bundle_id") debug(...values);
};
