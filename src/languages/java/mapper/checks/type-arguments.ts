import type { Node } from "web-tree-sitter";
import type { Scope } from "../emit/scope";
import { invalid } from "../emit/unknown";
import { parts } from "../syntax";
import { boxed } from "../types/relations";
import { fullName, ownType, typeName, type ClassInfo, type JavaType } from "../types/types";

/** Other stubs may have fewer type parameters than their real classes. */
const COUNTED =
  /^(DoFn|KV|PCollection(List|View)?|PTransform|CombineFn|S\w+Function|TupleTag|\w*(List|Set|Map)|Iterable|Optional|Comparator)$/;

export function checkTypeArguments(
  info: ClassInfo,
  list: Node,
  args: JavaType[],
  scope: Scope,
): void {
  parts(list).forEach((node, index) => {
    if (args[index].kind === "primitive") {
      const box = typeName(boxed(args[index]));
      const message = `Unexpected type: a type argument must be a class, and \`${node.text}\` is a primitive`;
      invalid(
        node,
        scope,
        message,
        `write \`${box}\``,
        scope.program.refusals.replacement(node, box),
      );
    }
  });
  const { length } = info.typeParameters;
  if (args.length > 0 && args.length !== length && (info.source || COUNTED.test(info.name))) {
    const message = `Wrong number of type arguments; required ${length}`;
    invalid(list, scope, message, `write it as \`${fullName(ownType(info))}\``);
  }
}
