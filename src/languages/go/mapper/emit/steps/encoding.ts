import { isExported } from "../../syntax";
import type { Registry } from "../../types/registry";
import { spell } from "../../types/spelling";
import { componentsOf, reachedFrom } from "../../types/members";
import { isEventTime, isInterface, libraryName, under, type Type } from "../../types/types";
import type { Fault } from "./faults";

/** Whether values of these types hold a field of the program's that no coder writes. */
export function hasUnexportedFields(types: Type[]): boolean {
  return reachedFrom(types).some((type) => unexportedField(type) !== undefined);
}

function unexportedField(type: Type): string | undefined {
  const shape = under(type);
  return shape.kind === "struct" && !libraryName(type)
    ? shape.fields.find(({ name }) => !isExported(name))?.name
    : undefined;
}

/** Beam takes as an element only what is data through and through. `role` is Beam's word. */
export function notData(type: Type, role: "parameter" | "return"): Fault | undefined {
  const inside = reachedFrom(componentsOf(type, true), true).find(
    (each) =>
      under(each).kind === "func" ||
      isEventTime(each) ||
      /^(error|context\.Context|beam\.Window|window\.\w+Window)$/.test(spell(each)),
  );
  return (
    inside && {
      moment: "call",
      message: `bad ${role} type for a DoFn: ${spell(type)} holds a ${spell(inside)}, which cannot be part of an element.`,
      hint: "Keep plain data in it instead: a string for an error, an int64 or a time.Time for a time.",
    }
  );
}

/** An output needs a coder, and an interface has none. */
export function noCoder(type: Type, registry: Registry): Fault | undefined {
  if (spell(type) === "error") {
    return {
      moment: "call",
      message: 'Special type "error" not permitted: An error cannot be an element.',
      hint: "Emit its text, err.Error(), as a string.",
    };
  }
  if (!isInterface(type) || libraryName(type) || registry.hasCoders) {
    return undefined;
  }
  return {
    moment: "call",
    message: `interface type ${spell(type)} has no coder registered: An interface isn't a supported PCollection type.`,
    hint: "Give the output a concrete type, or use beam.T to pass on the input's.",
  };
}

/** Workers are told each type: by its name if it is registered, and else part by part. */
export function unencodable(
  type: Type,
  registry: Registry,
  seen = new Set<Type>(),
): Fault | undefined {
  if (libraryName(type) === "beam.PCollection") {
    return {
      moment: "call",
      message:
        "type has unexported field: A PCollection cannot be an element or a DoFn's parameter.",
      hint: "To read one in a DoFn, pass it as a side input. To merge several, use beam.Flatten.",
    };
  }
  if (libraryName(type) || spell(type) === "error" || registry.hasType(type) || seen.has(type)) {
    return undefined;
  }
  seen.add(type);
  const [shape, name] = [under(type), spell(type)];
  const hidden = unexportedField(type);
  if (hidden) {
    return {
      moment: "submission",
      message: `type has unexported field: ${hidden}: Beam cannot describe ${name} to its workers.`,
      hint: "Start the field's name with a capital letter. Otherwise its value is lost too.",
    };
  }
  if (/^(map|array|interface)$/.test(shape.kind)) {
    return {
      moment: "submission",
      message: `unencodable type '${shape.kind}': Beam cannot describe ${name} to its workers.`,
      hint:
        shape.kind === "interface"
          ? "Write the elements' own type, or beam.T to take any."
          : "Keep it in a field of a struct, and pass that struct to beam.RegisterType in `init`.",
    };
  }
  const inner = shape.kind === "func" ? [...shape.params, ...shape.results] : componentsOf(type);
  return inner.map((each) => unencodable(each, registry, seen)).find(Boolean);
}
