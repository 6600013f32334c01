import {
  outputsOf,
  sideInputsOf,
  type FileSystem,
  type Graph,
  type Problem,
  type Step,
} from "../../model";
import type { RunEvent } from "../../model/events";
import type { Observation, SourceSurvey, TrialRun } from "../../model/observation";
import type { Execution } from "../execution";
import { Describer } from "./datum";
import { Emissions } from "./emissions";
import { sabotage } from "./sabotage";
import { feed, isDataStep, surveyRows, surveyStream, type DataStep } from "./sources";
import { surveyStep } from "./steps";

interface PipelineRun {
  steps: Step[];
  firstStep: number;
  firstCollection: number;
  describer: Describer;
  execution?: Execution;
}

/** Carries out one of Check's trials: gives a program other input, and notes what it does. */
export class Probe {
  readonly #emissions = new Emissions();
  readonly #ends = new Emissions();
  readonly #runs: PipelineRun[] = [];
  readonly #sources: SourceSurvey[] = [];
  readonly #filesRead: string[] = [];
  /** A pipeline can be run twice. */
  readonly #prepared = new Set<Step>();
  #steps = 0;
  #collections = 0;

  constructor(readonly trial: TrialRun) {}

  get ranPipeline(): boolean {
    return this.#runs.length > 0;
  }

  /** Whether the program has put out more than an observation holds. */
  get isFlooded(): boolean {
    return this.#emissions.omitted > 0;
  }

  hear(event: RunEvent): void {
    if (event.type === "output") this.#emissions.printed(event.text);
    if (event.type === "file") this.#emissions.written(event.path, event.text);
  }

  watchFiles(files: FileSystem): void {
    const match = files.match.bind(files);
    files.match = (pattern) => {
      const found = match(pattern);
      this.#filesRead.push(...found.map(({ path }) => path));
      return found;
    };
  }

  /** Call before the graph's operators are made. */
  prepare(graph: Graph): void {
    const describer = new Describer(graph.dialect);
    const steps = [...graph.steps];
    this.#runs.push({
      steps,
      firstStep: this.#steps,
      firstCollection: this.#collections,
      describer,
    });
    this.#collections += graph.collections.length;

    for (const step of steps) {
      const number = this.#steps++;
      if (this.#prepared.has(step)) continue;
      this.#prepared.add(step);
      if (this.trial.bypassed?.includes(number)) Object.assign(step, { work: { kind: "flatten" } });
      if (step.work.kind === "parDo") {
        step.work.fn = this.#emissions.follow(step.work.fn, number, describer);
      }
      if (isDataStep(step)) this.#prepareSource(step, number, describer);
    }
  }

  /** Call once they are. */
  watch(execution: Execution): void {
    const run = this.#runs.at(-1)!;
    run.execution = execution;
    const fault = this.trial.sabotage;
    const target = fault && execution.outlets[fault.collection - run.firstCollection];
    if (target) sabotage(target, fault);
    if (this.trial.keepsEnds) this.#watchEnds(run, execution);
  }

  finish(failure?: Problem): Observation {
    const hasOnlyEnds = this.#emissions.kept.length === 0;
    return {
      failure,
      ranPipeline: this.ranPipeline,
      emissions: this.#emissions.kept,
      omitted: hasOnlyEnds ? this.#ends.omitted : this.#emissions.omitted,
      ends: this.#ends.kept,
      usedDefault: this.#runs.some(usedDefault),
      survey: this.trial.surveys
        ? {
            steps: this.#runs.flatMap(({ steps, firstCollection, execution }) =>
              steps.map((step) =>
                surveyStep(step, firstCollection, execution?.outletOf(step.output).count ?? 0),
              ),
            ),
            sources: this.#sources,
            filesRead: [...new Set(this.#filesRead)],
          }
        : undefined,
    };
  }

  #prepareSource(step: DataStep, number: number, describer: Describer): void {
    const entries = this.trial.sources?.[number];
    if (entries) feed(step, entries);
    if (!this.trial.surveys) return;

    const { work } = step;
    const about = { step: number, name: step.transform.fullTitle.split("/")[0] };
    if (work.kind === "stream") {
      this.#sources.push({
        ...about,
        ...surveyStream(work, describer),
        isStream: true,
        isFromFile: false,
      });
      return;
    }
    const { open } = work;
    work.open = () => {
      const readBefore = this.#filesRead.length;
      const elements = open();
      const isFromFile = this.#filesRead.length > readBefore;
      const contents = surveyRows(elements, work.timestamped, describer);
      this.#sources.push({ ...about, ...contents, isStream: false, isFromFile });
      return elements;
    };
  }

  #watchEnds({ steps, firstStep, describer }: PipelineRun, execution: Execution): void {
    const working = steps.filter(({ purpose }) => purpose !== "assertion");
    const read = new Set(
      working.flatMap((step) => [
        ...step.inputs,
        ...sideInputsOf(step).map((side) => side.collection),
      ]),
    );
    for (const step of working) {
      for (const collection of outputsOf(step).filter((output) => !read.has(output))) {
        execution.outletOf(collection).observe({
          receive: (element, stamp) =>
            this.#ends.left(firstStep + step.id, element, stamp, describer),
        });
      }
    }
  }
}

function usedDefault({ steps, execution }: PipelineRun): boolean {
  return steps.some(
    ({ work, inputs, purpose }) =>
      work.kind === "group" &&
      work.hasDefault &&
      purpose !== "assertion" &&
      execution?.outletOf(inputs[0]).count === 0,
  );
}
