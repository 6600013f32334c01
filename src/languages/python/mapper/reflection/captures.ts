import { isGenerator, type Syntax } from "../syntax";
import { lineage, type ClassModel } from "../types/classes";
import type { Program } from "../types/program";
import { soleSite, type Binding } from "../types/scopes";
import { visibleBinding } from "./annotations";

export interface Captured {
  name: string;
  /** Set where the source shows that it cannot be pickled. Otherwise its value must tell. */
  unpicklableType?: string;
}

const UNPICKLABLE_RESULTS = new Map([
  ["csv.reader", "csv reader"],
  ["csv.writer", "csv writer"],
  ["csv.DictReader", "csv reader"],
]);

/**
 * The variables that are pickled with some code, as far as `site` can name them. If the code is
 * `given` as a bound method, such as `file.write`, its object is one of them.
 */
export function capturesOf(
  program: Program,
  code: Syntax[],
  site: Syntax,
  given?: Syntax,
): Captured[] {
  const pickled = new Set(code);
  const object = given?.is("attribute") ? given.get("object") : undefined;
  const owner = object && !program.methodReceiving(object) && program.scopes.bindingOf(object);
  const variables = new Set<Binding>(owner && !owner.isImported ? [owner] : []);
  for (const part of pickled) {
    for (const name of part.search(["identifier"])) {
      const binding = program.scopes.bindingOf(name);
      const isOwn = binding && part.contains(binding.scope.node);
      if (!binding || isOwn || binding.isImported || program.methodReceiving(name)) {
        continue;
      }
      const definition = program.definitionOf(name);
      if (definition?.is("function_definition", "class_definition", "lambda")) {
        pickled.add(definition);
      } else if (isUsedInBody(name, part)) {
        variables.add(binding);
      }
    }
  }
  return [...variables]
    .filter((binding) => visibleBinding(program, binding.name, site) === binding)
    .filter(({ sites }) =>
      sites.some(({ value, kind }) => kind === "parameter" || mayHoldMore(value)),
    )
    .map((binding) => {
      const only = soleSite(binding);
      const isSet = only && only.scope === binding.scope && only.owner.end < site.start;
      return {
        name: binding.name,
        unpicklableType: isSet ? unpicklableType(program, only.value) : undefined,
      };
    });
}

/** The fields that a class's `__init__` always gives a value that cannot be pickled. */
export function unpicklableFields(program: Program, model: ClassModel): Captured[] {
  const choosesState = lineage(model).some(({ members }) => members.has("__getstate__"));
  const statements = choosesState ? [] : (model.members.get("__init__")?.get("body").parts ?? []);
  return statements.flatMap(({ parts: [assignment] }) => {
    const target = assignment?.is("assignment") ? assignment.get("left") : undefined;
    const type = target?.is("attribute") && unpicklableType(program, assignment.find("right"));
    return type ? [{ name: target!.text, unpicklableType: type }] : [];
  });
}

/** A default or a decorator is worked out at once, and only its value is kept. */
function isUsedInBody(name: Syntax, code: Syntax): boolean {
  const fn = name.closest("function_definition", "lambda");
  return fn !== undefined && code.contains(fn) && fn.get("body").contains(name);
}

function mayHoldMore(value: Syntax | undefined): boolean {
  return value !== undefined && !value.is("integer", "float", "string", "true", "false", "none");
}

function unpicklableType(program: Program, value: Syntax | undefined): string | undefined {
  const fn = value?.is("call") ? program.functionOf(value.get("function")) : undefined;
  if (value?.is("generator_expression") || (fn && isGenerator(fn))) {
    return "generator";
  }
  return UNPICKLABLE_RESULTS.get(program.calledPath(value) ?? "");
}
