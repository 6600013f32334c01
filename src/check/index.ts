export { checkAnswer, type CheckRequest, type CheckResult, type Program } from "./check-answer";
export { Judge, type Conditions, type JudgeOptions } from "./judge";
export { compareLines, type Comparison, type LineDifference } from "./compare-lines";
