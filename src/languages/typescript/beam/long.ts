// The npm package `long`, which `apache-beam` uses for timestamps.
export { default } from "long";
