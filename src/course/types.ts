import type { Sdk } from "../languages";
import type { Comparison, Rules } from "./rules";

/** The version of every compiled file. It rises when an older page could not read them. */
export const COURSE_FORMAT = 2;

/** Where a site keeps its course. Like every `file` below, it is relative to `index.html`. */
export const COURSE_INDEX_FILE = "course/index.json";

export interface CourseIndex {
  format: typeof COURSE_FORMAT;
  /** Keeps apart what learners save, when two courses share an origin. */
  id: string;
  title: string;
  description?: string;
  /** Changes whenever anything in the course does. */
  revision: string;
  modules: CourseModule[];
  /** Holds a `SearchText`. */
  searchFile: string;
  /** All that the course needs offline, other than this index. */
  files: string[];
}

export interface CourseModule {
  id: string;
  title: string;
  lessons: LessonSummary[];
}

export const LEVELS = ["basic", "medium", "advanced"] as const;
export type Level = (typeof LEVELS)[number];

export interface LessonSummary {
  id: string;
  title: string;
  /** The SDKs that it is written for, in the order of the switch. Never empty. */
  sdks: Sdk[];
  level?: Level;
  /** Titles of the groups that hold it inside its module, outermost first. Mostly empty. */
  groups: string[];
  /** The SDKs in which it has a solution to check against. */
  exercises: Sdk[];
  /** For each of those, the places in its view's `exercises` of all that can be solved. */
  solvable: Partial<Record<Sdk, number[]>>;
  /** Holds a `Lesson`. */
  file: string;
}

export interface Lesson {
  format: typeof COURSE_FORMAT;
  id: string;
  title: string;
  sdks: Sdk[];
  level?: Level;
  /** What its pipelines may read. */
  data: DataFile[];
  /** One for each of `sdks`. */
  views: Partial<Record<Sdk, LessonView>>;
}

export interface DataFile {
  /** Its path inside the `data/` folder: the key for `RunRequest.files`. */
  name: string;
  /** Always UTF-8 with LF line ends. */
  file: string;
  bytes: number;
}

/** A lesson as one SDK sees it. */
export interface LessonView {
  /** The text, without its title, hints, starters and solutions. */
  content: ContentNode[];
  /** Those of a lesson with no exercise. They are to be opened one at a time. */
  hints: ContentNode[][];
  /** In the order of the text. */
  exercises: Exercise[];
  /** Something that the reader should be told, such as that the unit's program is missing. */
  notice?: string;
}

/** With neither `solution` nor `hidden`, it is an example to play with, and has no Check. */
export interface Exercise {
  /** Its text is `content.slice(...task)`, heading included. */
  task: [from: number, to: number];
  hints: ContentNode[][];
  starter?: Program;
  solution?: Program;
  /** Set if the solution is kept out of a site, which then has only its Output. */
  hidden?: { output?: ExpectedOutput };
  rules: Rules;
}

/** A string is text. Nothing here is ever HTML. */
export type ContentNode = string | ContentElement | CodeBlock;

export const CONTENT_TAGS = [
  ...["h2", "h3", "h4", "h5", "h6", "p", "blockquote", "hr", "br", "div", "span"],
  ...["ul", "ol", "li", "dl", "dt", "dd", "details", "summary", "a", "img"],
  ...["table", "thead", "tbody", "tr", "th", "td"],
  ...["em", "strong", "b", "i", "u", "del", "code", "kbd", "mark", "small", "sub", "sup"],
] as const;
export type ContentTag = (typeof CONTENT_TAGS)[number];

export interface ContentElement {
  type: "element";
  tag: ContentTag;
  /** Named as React names them, and safe to spread. */
  props?: ContentProps;
  /** Absent for `br`, `hr` and `img`. */
  children?: ContentNode[];
  /** Where a top-level element starts in the lesson's file, to keep a place across SDKs. */
  line?: number;
}

export interface ContentProps {
  /** Headings have one, which starts with `HEADING_ID_PREFIX` and is alike in every SDK. */
  id?: string;
  /** `http(s):`, `mailto:`, a route (`#/lesson/sum`), a heading's `#id`, or a course file. */
  href?: string;
  /** A course file or a `data:` image; never another origin. */
  src?: string;
  alt?: string;
  title?: string;
  align?: "left" | "center" | "right";
  start?: number;
  colSpan?: number;
  rowSpan?: number;
  width?: number;
  height?: number;
}

/** Keeps a lesson's headings from taking an id that the page uses. */
export const HEADING_ID_PREFIX = "section-";

export const TOKEN_KINDS = [
  "keyword",
  "string",
  "number",
  "comment",
  "function",
  "type",
  "annotation",
  "operator",
] as const;
export type TokenKind = (typeof TOKEN_KINDS)[number];

/** Plain text, or text with a colour. Joined in order, a block's tokens are its text. */
export type Token = string | [kind: TokenKind, text: string];

export interface Code {
  text: string;
  tokens: Token[];
}

/** Code in one of the four languages. */
export interface Program extends Code {
  language: Sdk;
  /** Formatted for a reader. For TypeScript itself, neither this nor `noEquivalent` is set. */
  equivalent?: Equivalent;
  /** Why there is no equivalent. */
  noEquivalent?: string;
  /** Where its first line of code is in the lesson's file, or in `sourceFile`. */
  line: number;
  /** Set when it has a file of its own, as in a Tour of Beam course. */
  sourceFile?: string;
  /** The command-line arguments that such a file asks for. */
  args?: string[];
  /** What the lesson says that it prints. A snippet's `Output` paragraph is not in the text. */
  output?: ExpectedOutput;
}

export interface Equivalent extends Code {
  handWritten: boolean;
  /** If hand-written, where its first line of code is. */
  line?: number;
  /** It is hand-written and the original cannot be mapped, so it is the one to run. */
  standsIn?: boolean;
}

export type CodeBlock = Snippet | Listing;

/** A program in the text. Run it with `RunRequest.snippet` set. */
export interface Snippet extends Program {
  type: "snippet";
  /** Why it has no Run button: marked `norun`, not mappable, or a fragment that cannot run alone. */
  notRunnable?: string;
}

/** The `notRunnable` of a snippet whose fence says `norun`. */
export const MARKED_NORUN = "It is here to be read, not run.";

export interface ExpectedOutput {
  text: string;
  compare: Comparison;
  /** Where its opening fence is in the lesson's file. */
  line: number;
}

/** Any other fence: shell commands, SQL, plain text. */
export interface Listing extends Code {
  type: "listing";
  /** As a label: `sql`, `shell`, `text`. */
  language: string;
  line: number;
}

export interface SearchText {
  format: typeof COURSE_FORMAT;
  lessons: SearchEntry[];
}

export interface SearchEntry {
  id: string;
  title: string;
  module: string;
  sdks: Sdk[];
  headings: string[];
  /** The prose of every SDK, each paragraph once. */
  text: string;
}
