import compileStubs from "./compile";

await compileStubs();
