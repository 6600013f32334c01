export { checkAnswer, type CheckRequest, type CheckResult, type Program } from "./check-answer";
export { compareLines, type Comparison, type LineDifference } from "./compare-lines";
