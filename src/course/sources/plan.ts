import type { Position } from "../../model/problem";
import type { Sdk } from "../../languages";
import type { Comparison } from "../rules";
import type { Level } from "../types";
import type { Tagged } from "./playground-tag";

/** What a course's folder holds, before any markdown is parsed. */
export interface CoursePlan {
  id: string;
  title: string;
  description?: string;
  modules: { id: string; title: string; lessons: LessonPlan[] }[];
  /** Someone else's course is taken as it is: its faults are reported, but do not stop a build. */
  imported: boolean;
}

export interface LessonPlan {
  id: string;
  /** Without one, the first heading is the title. */
  title?: string;
  sdks: Sdk[];
  level?: Level;
  compare?: Comparison;
  groups: string[];
  text: SourceFile;
  /** Where its id is set, and where its SDKs are if it names them. */
  declared: { file: string; id?: Position; sdk?: Position };
  /** What a Tour of Beam unit keeps in files of their own. */
  unit?: UnitParts;
}

export interface SourceFile {
  path: string;
  text: string;
}

export interface UnitParts {
  hints: SourceFile[];
  starter?: NamedProgram;
  solution?: NamedProgram;
  /** Data files that stand beside its programs. */
  dataPaths: string[];
}

export interface NamedProgram {
  name: string;
  bySdk: Partial<Record<Sdk, SourceFile & Tagged>>;
}

/** A name without the `NN-` that orders it. */
export function withoutOrder(name: string): string {
  return name.normalize().replace(/^\d+-(?=.)/, "");
}

/** `first-steps` as `First steps`. */
export function titleFromName(name: string): string {
  const words = withoutOrder(name).replace(/[-_]+/g, " ").trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
