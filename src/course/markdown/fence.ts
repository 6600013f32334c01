import type { Code as CodeNode } from "mdast";
import { TARGET, type Sdk } from "../../languages";
import { likelyLanguages } from "../../languages/detect";
import { excerpt, type Report } from "../problems";
import { sdkNamed } from "../sdk-names";
import type { Origin } from "../template/template";
import { COMPARISONS, type Comparison } from "../rules";
import { listingLanguage } from "./listings";

const ROLES = ["starter", "solution", "equivalent", "norun", "check"] as const;
type Role = (typeof ROLES)[number];

/** A fenced block, with what its first line says about it. */
export interface Fence {
  text: string;
  /** An SDK, or the label of a listing. */
  language: string;
  role?: Role;
  isHidden: boolean;
  compare?: Comparison;
  origin: Origin;
}

export interface FenceContext {
  /** Who is reading. */
  sdk: Sdk;
  /** All that the lesson is written for. */
  sdks: readonly Sdk[];
  report: Report;
}

const LISTING_ALIASES = new Map([
  ...["sh", "bash", "zsh", "console"].map((name) => [name, "shell"] as const),
  ...["txt", "plain", "plaintext", "none"].map((name) => [name, "text"] as const),
]);

export function readFence(node: CodeNode, origin: Origin, context: FenceContext): Fence {
  const words: string[] =
    `${node.lang ?? ""} ${node.meta ?? ""}`.toLowerCase().match(/[^\s,{}]+/g) ?? [];
  const [first = ""] = words;
  const label = isRole(first) || first.includes("=") ? undefined : words.shift();
  const fence: Fence = {
    text: node.value,
    language: "text",
    isHidden: words.includes("hidden"),
    origin,
  };

  for (const word of words) {
    const compare = COMPARISONS.find((name) => word === `compare=${name}`);
    if (compare) fence.compare = compare;
    else if (isRole(word)) fence.role ??= word;
    else if (isMisspeltSolution(word)) {
      // It is kept out of the text all the same, since it is most likely the answer.
      fence.role = "solution";
      context.report.error(
        origin,
        `"${excerpt(word)}" means nothing after a fence`,
        'write "solution"',
      );
    } else if (!fence.isHidden) {
      const hint = `use ${ROLES.join(", ")} or compare=${COMPARISONS.join("|")}`;
      context.report.warning(origin, `"${excerpt(word)}" means nothing after a fence`, hint);
    }
  }
  if (fence.isHidden && fence.role !== "solution" && fence.role !== "check") {
    const hint =
      'for hidden tests, list inputs under "trials" in a fence marked "yaml check hidden"';
    context.report.warning(
      origin,
      "Only a solution or a check block can be hidden, so this fence is left out",
      hint,
    );
  }
  fence.language = label
    ? (sdkNamed(label) ?? LISTING_ALIASES.get(label) ?? label)
    : inferLanguage(fence, context);
  return fence;
}

function isRole(word: string): word is Role {
  return ROLES.includes(word as Role);
}

function isMisspeltSolution(word: string): boolean {
  return /^s[olu]{2,3}[ti]{1,2}[ion]{1,3}s?$/.test(word);
}

function inferLanguage({ text, role, origin }: Fence, { sdk, sdks }: FenceContext): string {
  if (role === "equivalent") return TARGET;
  const listing = listingLanguage(text);
  if (listing) return listing;
  if (origin.audience?.length === 1) return origin.audience[0];

  const likely = likelyLanguages(text);
  const isProgram = origin.audience || role || (sdks.length === 1 && /\w\(/.test(text));
  return likely[0] ?? (isProgram ? sdk : "text");
}
