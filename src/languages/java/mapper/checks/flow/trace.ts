import type { Node } from "web-tree-sitter";
import { childOfType, field, mentions, parts, withoutParentheses } from "../../syntax";
import { constantValue, hasDefault, isSwitchStatement, targetOf } from "../../syntax/control";
import { declaredNames } from "../../syntax/survey";

/** Whether the variable has been given a value on all paths to a place, and on any. */
export interface State {
  surely: boolean;
  perhaps: boolean;
}

export const UNSET: State = { surely: false, perhaps: false };
const SET: State = { surely: true, perhaps: true };
/** No path leads here. */
const DEAD: State = { surely: true, perhaps: false };

/** Parts of a node that are names of other things than variables. */
const NO_VARIABLE = ["name", "field", "key"];

/** Follows one variable through statements, by chapter 16 of the language's specification. */
export class Trace {
  readonly earlyReads: Node[] = [];
  /** Assignments that may not be its first. */
  readonly rewrites = new Set<Node>();
  /** Reads from a lambda or an inner class. */
  readonly captures: Node[] = [];
  readonly earlyReturns: Node[] = [];
  readonly #writes: Node[] = [];
  readonly #jumps: { jump: Node; target?: number; state: State }[] = [];
  #depth = 0;

  constructor(
    private readonly name: string,
    private readonly isVariable: (node: Node) => boolean,
  ) {}

  through(nodes: (Node | null | undefined)[], start: State): State {
    return nodes.reduce((state, node) => (node ? this.#after(node, state) : state), start);
  }

  #after(node: Node, state: State): State {
    if (this.isVariable(node)) {
      return this.#read(node, state);
    }
    switch (node.type) {
      case "assignment_expression":
      case "update_expression":
        return this.#assignment(node, state);
      case "binary_expression":
      case "ternary_expression":
        return join(...this.#branches(node, state, false));
      case "if_statement": {
        const [yes, no] = this.#branches(field(node, "condition"), state);
        const first = this.#after(field(node, "consequence"), yes);
        return join(first, this.through([node.childForFieldName("alternative")], no));
      }
      case "while_statement":
      case "do_statement":
      case "for_statement":
      case "enhanced_for_statement":
        return this.#loop(node, state);
      case "switch_expression":
        return this.#switch(node, state);
      case "try_statement":
        return this.#try(node, state);
      case "labeled_statement":
        return join(this.#after(node.lastChild!, state), ...this.#arrivals(node));
      case "break_statement":
      case "continue_statement":
      case "yield_statement": {
        const last = node.type === "yield_statement" ? this.through(parts(node), state) : state;
        this.#jumps.push({ jump: node, target: targetOf(node)?.id, state: last });
        return DEAD;
      }
      case "return_statement":
      case "throw_statement":
        if (
          !this.through(parts(node), state).surely &&
          node.type === "return_statement" &&
          !this.#depth
        ) {
          this.earlyReturns.push(node);
        }
        return DEAD;
      case "lambda_expression":
      case "class_body":
        return this.#inner(node, state);
      case "assert_statement":
      case "switch_label":
        return state;
      case "method_reference":
        return this.#after(node.firstChild!, state);
      default:
        return this.#afterParts(node, state);
    }
  }

  #afterParts(node: Node, state: State): State {
    const names = NO_VARIABLE.map((each) => node.childForFieldName(each)?.id);
    return this.through(
      parts(node).filter(({ id }) => !names.includes(id)),
      state,
    );
  }

  #read(node: Node, state: State): State {
    if (this.#depth > 0) {
      this.captures.push(node);
    }
    if (!state.surely) {
      this.earlyReads.push(node);
    }
    return state;
  }

  #assignment(node: Node, state: State): State {
    const [left, right] = parts(node);
    if (!this.isVariable(withoutParentheses(left))) {
      return this.through([left, right], state);
    }
    const isPlain = node.childForFieldName("operator")?.text === "=";
    if (this.through([isPlain ? undefined : left, right], state).perhaps) {
      this.rewrites.add(left);
    }
    this.#writes.push(left);
    return SET;
  }

  /** The states when a condition is true, and when it is false. */
  #branches(written: Node | null, state: State, isCondition = true): [State, State] {
    const value = isCondition ? constantValue(written) : undefined;
    if (typeof value === "boolean" || (value && !mentions(written!, this.name))) {
      return [value === true ? state : DEAD, value === false ? state : DEAD];
    }
    const node = withoutParentheses(written!);
    const operator = node.childForFieldName("operator")?.text;
    if (operator === "!") {
      const [yes, no] = this.#branches(field(node, "operand"), state);
      return [no, yes];
    }
    if (operator === "&&" || operator === "||") {
      const [yes, no] = this.#branches(field(node, "left"), state);
      const right = this.#branches(field(node, "right"), operator === "&&" ? yes : no);
      return operator === "&&" ? [right[0], join(no, right[1])] : [join(yes, right[0]), right[1]];
    }
    if (node.type === "ternary_expression") {
      const [yes, no] = this.#branches(field(node, "condition"), state);
      const first = this.#branches(field(node, "consequence"), yes, isCondition);
      const second = this.#branches(field(node, "alternative"), no, isCondition);
      return [join(first[0], second[0]), join(first[1], second[1])];
    }
    const after =
      node.type === "binary_expression" ? this.#afterParts(node, state) : this.#after(node, state);
    return [after, after];
  }

  #loop(node: Node, before: State): State {
    const start = this.through(
      [...node.childrenForFieldName("init"), node.childForFieldName("value")],
      before,
    );
    const firstWrite = this.#writes.length;
    const condition = node.childForFieldName("condition");
    const body = (state: State): State =>
      join(this.#after(field(node, "body"), state), ...this.#arrivals(node, "continue_statement"));
    let again: State;
    let done: State;
    if (node.type === "do_statement") {
      [again, done] = this.#branches(condition, body(start));
    } else {
      const isForEach = node.type === "enhanced_for_statement";
      const [entered, left] = isForEach ? [start, start] : this.#branches(condition, start);
      [again, done] = [this.through(node.childrenForFieldName("update"), body(entered)), left];
    }
    if (again.perhaps) {
      this.#writes.slice(firstWrite).forEach((write) => this.rewrites.add(write));
    }
    return join(done, ...this.#arrivals(node));
  }

  #switch(node: Node, before: State): State {
    const start = this.#after(field(node, "condition"), before);
    const ends: State[] = [];
    let falling = DEAD;
    for (const group of parts(field(node, "body"))) {
      const end = this.through(parts(group), join(start, falling));
      ends.push(group.type === "switch_rule" ? end : DEAD);
      falling = group.type === "switch_rule" ? DEAD : end;
    }
    const skipped = isSwitchStatement(node) && !hasDefault(node) ? start : DEAD;
    const jumps = [...this.#arrivals(node), ...this.#arrivals(node, "yield_statement")];
    return join(falling, skipped, ...ends, ...jumps);
  }

  #try(node: Node, before: State): State {
    const [firstWrite, firstJump] = [this.#writes.length, this.#jumps.length];
    const interrupted = (): State => ({
      surely: before.surely,
      perhaps: before.perhaps || this.#writes.length > firstWrite,
    });
    const tried = this.#after(field(node, "body"), before);
    const caught = interrupted();
    const ends = parts(node)
      .filter(({ type }) => type === "catch_clause")
      .map((clause) => this.#after(field(clause, "body"), caught));
    const end = join(tried, ...ends);
    const cleanUp = childOfType(node, "finally_clause");
    if (!cleanUp || !this.#afterParts(cleanUp, interrupted()).surely) {
      return end;
    }
    this.#jumps.slice(firstJump).forEach((each) => (each.state = { ...each.state, surely: true }));
    return { ...end, surely: true };
  }

  #inner(node: Node, state: State): State {
    if (!declaredNames(node).has(this.name)) {
      this.#depth++;
      this.through(node.type === "class_body" ? parts(node) : [field(node, "body")], state);
      this.#depth--;
    }
    return state;
  }

  #arrivals({ id }: Node, kind = "break_statement"): State[] {
    return this.#jumps
      .filter(({ jump, target }) => target === id && jump.type === kind)
      .map(({ state }) => state);
  }
}

function join(...states: State[]): State {
  return {
    surely: states.every(({ surely }) => surely),
    perhaps: states.some(({ perhaps }) => perhaps),
  };
}
