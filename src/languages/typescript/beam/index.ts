// The root of the npm package `apache-beam`. It exports no name that the real one lacks.
export * from "./pvalue";
export { createRunner, Runner } from "./runner";
export * from "./transforms/index";
export * from "./values";
