import type { Syntax } from "../syntax";
import { expression } from "./expressions";
import { statement } from "./statements";
import { Translation } from "./translation";

/** Ties the knot between expressions and statements. */
export class PythonTranslation extends Translation {
  expression(node: Syntax): string {
    return expression(this, node);
  }

  statement(node: Syntax): string {
    return statement(this, node);
  }
}
