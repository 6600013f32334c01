import { thrownBy } from "../checks/exceptions";
import { field, mentions, parameterName, parametersOf } from "../syntax";
import type { Method } from "../types/types";
import { staticName } from "./expressions/names";
import type { Scope } from "./scope";
import { statements } from "./statements/blocks";

/** Whether the body of `main` can stand at the top of the module: nothing calls it or leaves it early. */
export function isScript({ node, owner }: Method): boolean {
  const isNamedOnce =
    node!.tree.rootNode.descendantsOfType("identifier").filter(({ text }) => text === "main")
      .length === 1;
  const returns = node!
    .descendantsOfType("return_statement")
    .filter((each) => !each.namedChildCount);
  return (
    owner.source!.isFlattened &&
    isNamedOnce &&
    returns.length === 0 &&
    node!.childForFieldName("body") !== null
  );
}

/** What starts the program: the body of `main`, or a call of it. */
export function startOf(main: Method, file: Scope): string {
  const { program } = file;
  const args = (): string => `${program.jdk("System")}.args()`;
  if (!isScript(main)) {
    return `${staticName(main, file)}(${main.isVariadic ? "..." : ""}${args()});`;
  }
  const node = main.node!;
  const body = field(node, "body");
  const scope = main.owner.source!.scope.child({
    isStatic: true,
    throws: thrownBy(main),
    returns: { type: main.returns, seen: [] },
  });
  const parameter = parameterName(parametersOf(node)[0]);
  const name = scope.declare(parameter, main.parameters[0]);
  const prologue = mentions(body, parameter)
    ? `${program.writes.has(parameter, body) ? "let" : "const"} ${name} = ${args()};`
    : "";
  return program.comments.before(node) + prologue + statements(body.namedChildren, scope);
}
