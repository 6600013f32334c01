import { availableParallelism } from "node:os";
import type { HandInAnswer } from "../../hand-in";
import { LANGUAGES } from "../../languages";
import { createQuickJsRuntime } from "../../runtime/quickjs";
import { CompilerClient } from "../../runtime/quickjs/compiler-client";
import type { Runtime } from "../../runtime/types";
import { counted } from "../course-report";
import type { Examiner } from "./examiner";
import { labelOf, VERDICTS, type ExerciseName, type Mark, type Row, type Sheet } from "./marks";
import type { Submission } from "./submission";

const MOST_AT_ONCE = 4;

export interface Grading {
  examiner: Examiner;
  /** Each takes one hand-in at a time. */
  runtimes: Runtime[];
  /** The course's id. */
  course: string;
  /** The one exercise to mark, which plain programs answer. Without it, all that is answered. */
  only?: ExerciseName;
  onRow?(done: number): void;
}

/** One for each core. Each starts its thread when it is first used. */
export function sandboxes(): Runtime[] {
  const compiler = new CompilerClient();
  const length = Math.min(availableParallelism(), MOST_AT_ONCE);
  return Array.from({ length }, () => createQuickJsRuntime({ compiler }));
}

/** A row for each submission, in their order. */
export async function gradeClass(submissions: Submission[], grading: Grading): Promise<Sheet> {
  const { examiner, runtimes, only, onRow } = grading;
  const rows: Row[] = [];
  const queue = submissions.entries();
  let done = 0;
  async function work(runtime: Runtime): Promise<void> {
    for (const [index, submission] of queue) {
      rows[index] = await gradeOne(submission, grading, runtime);
      onRow?.(++done);
    }
  }
  await Promise.all(runtimes.map(work));
  noteNamesakes(rows);

  const marked = new Set(rows.flatMap(({ marks }) => marks.map(labelOf)));
  const exercises = only ? [only] : examiner.exercises.filter((each) => marked.has(labelOf(each)));
  return { exercises, rows };
}

async function gradeOne(submission: Submission, grading: Grading, runtime: Runtime): Promise<Row> {
  const { examiner, only } = grading;
  const { name, file } = submission;
  const { answers, notes } = answersOf(submission, grading);
  if (!answers) return { name, file, verdict: "unreadable", solved: 0, marks: [], notes };

  const marks: Mark[] = [];
  for (const exercise of only ? [only] : examiner.exercises) {
    const attempts = answers.filter((answer) => labelOf(answer) === labelOf(exercise));
    if (attempts.length > 0 || only) {
      marks.push(await bestMark(exercise, attempts, (answer) => examiner.mark(answer, runtime)));
    }
  }
  const solved = marks.filter(({ verdict }) => verdict === "solved").length;
  const verdict = solved > 0 && solved === marks.length ? "solved" : "not-solved";
  return { name, file, verdict, solved, marks, notes };
}

/** The answers that can be judged; none at all if the submission cannot be read as any. */
function answersOf(
  submission: Submission,
  { examiner, course, only }: Grading,
): { answers?: HandInAnswer[]; notes: string[] } {
  if ("fault" in submission) return { notes: [submission.fault] };
  if ("program" in submission) {
    if (!only) return { notes: ["This is a plain program; say what it answers with --lesson"] };
    const { source, language } = submission.program;
    const sdk = examiner.sdkOf(only, source, language);
    return sdk
      ? { answers: [{ ...only, sdk, language, source }], notes: [] }
      : { answers: [], notes: [`This exercise is not set in ${LANGUAGES[language].name}`] };
  }

  const { handIn } = submission;
  const wanted = handIn.answers.filter((answer) => !only || labelOf(answer) === labelOf(only));
  const known = wanted.filter((answer) => examiner.has(answer));
  const unknown = wanted.length - known.length;
  const notes = [
    handIn.course !== course && `It was saved from another course, "${handIn.course.slice(0, 80)}"`,
    handIn.answers.length === 0 && "It holds no answers",
    unknown > 0 && `The course has no exercise for ${counted(unknown, "answer")} in it`,
  ];
  // The page saves one answer for each of these, so more would only be a way to hold up the class.
  const places = known.map(
    (each) => [`${labelOf(each)} ${each.sdk} ${each.language}`, each] as const,
  );
  return { answers: [...new Map(places).values()], notes: notes.filter((note) => note !== false) };
}

async function bestMark(
  exercise: ExerciseName,
  attempts: HandInAnswer[],
  mark: (answer: HandInAnswer) => Promise<Mark>,
): Promise<Mark> {
  let best: Mark = { ...exercise, verdict: "missing" };
  for (const attempt of attempts) {
    const next = await mark(attempt);
    if (VERDICTS.indexOf(next.verdict) < VERDICTS.indexOf(best.verdict)) best = next;
    if (best.verdict === "solved") break;
  }
  return best;
}

/** Which of a learner's hand-ins counts is the instructor's to say. */
function noteNamesakes(rows: Row[]): void {
  const keyOf = ({ name }: Row): string => name.toLowerCase();
  const counts = new Map<string, number>();
  for (const key of rows.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  for (const row of rows) {
    const count = counts.get(keyOf(row))!;
    if (count > 1) row.notes.push(`${count} rows have this name`);
  }
}
