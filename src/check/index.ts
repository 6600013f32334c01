export { compareLines, type Comparison, type LineDifference } from "./compare-lines";
export { Judge, type JudgeOptions } from "./judge";
export type { Conditions, Program } from "./lab";
export type { CheckResult, Example, ExampleLine } from "./verdict";
