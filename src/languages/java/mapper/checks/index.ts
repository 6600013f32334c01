import type { Node } from "web-tree-sitter";
import type { Scope } from "../emit/scope";
import { lineage } from "../types/relations";
import { classType } from "../types/types";
import { checkAnnotations, checkMain } from "./declarations";
import { checkAssignments } from "./flow/assignments";
import { checkReachability } from "./flow/reachability";
import { checkImports } from "./imports";
import { checkOverriding } from "./overriding";

/** What javac refuses in a whole program, beyond what its translation came across. */
export function checkProgram(root: Node, file: Scope): void {
  const { classes, refusals, isFragment } = file.program;
  checkImports(root, file);
  if (isFragment) {
    return;
  }
  for (const info of classes) {
    // A class whose parent was refused has lost what it inherits.
    if (!lineage(classType(info)).some((each) => each.info.source?.hasUnknownParent)) {
      checkOverriding(info);
    }
  }
  checkMain(classes);
  checkAnnotations(root, file);
  checkReachability(root, refusals);
  checkAssignments(root, refusals);
}
