import { quote } from "../../../../shared/mapper/emitter";
import { libraryType } from "../../library";
import { annotationsOf, annotationValue, hasModifier, mentions } from "../../syntax";
import { superclassOf } from "../../types/relations";
import { ownType, type ClassInfo, type JavaType } from "../../types/types";
import { convert } from "../expressions/conversion";
import type { Scope } from "../scope";
import { spell } from "../spelling";
import { unsupported } from "../unknown";

/** Beam finds a `@DefaultSchema` class's fields by reflection. Here it is given methods that list them. */
export function schemaMethods(info: ClassInfo): string[] {
  const { node, scope } = info.source!;
  const { rootNode } = node.tree;
  const annotation = annotationsOf(node).get("DefaultSchema");
  const isUsed = [
    "Select",
    "Group",
    "Convert",
    "AddFields",
    "DropFields",
    "RenameFields",
    "using",
    "whereFieldName",
    "whereFieldNames",
  ].some((name) => annotation && mentions(rootNode, name));
  if (!annotation || !isUsed) {
    return [];
  }
  const fields = info.fields.filter(
    (each) =>
      !each.isStatic &&
      !["private", "protected", "transient"].some(
        (modifier) => each.node && hasModifier(each.node, modifier),
      ),
  );
  const isAdjusted = /@Schema(FieldName|FieldNumber|Ignore|CaseFormat)\b/.test(node.text);
  const hasEnum = fields.some(({ type }) => type.kind === "class" && type.info.kind === "enum");
  if (
    annotationValue(annotation)?.text !== "JavaFieldSchema.class" ||
    superclassOf(info) ||
    isAdjusted ||
    hasEnum
  ) {
    unsupported(
      annotation,
      scope,
      "This kind of schema",
      "use JavaFieldSchema on a class of plain public fields",
    );
  }

  const row = scope.nameOf(libraryType("Row").info);
  const values = fields.map(
    ({ name, outputName, type }) =>
      `${name}: ${convert({ code: `this.${outputName}`, type }, libraryType("Object"), scope)}`,
  );
  const toRow = `toRow(): ${row} { return ${row}.of({ ${values.join(", ")} }); }`;
  if (!mentions(rootNode, "Convert")) {
    return [toRow];
  }
  const read = fields.map(
    ({ name, outputName, type }) =>
      `${outputName}: ${fromValue(`row.getValue(${quote(name)})`, type, scope)}`,
  );
  const object = `Object.assign(Object.create(${info.outputName}.prototype), { ${read.join(", ")} })`;
  return [
    toRow,
    `static fromRow(row: ${row}): ${spell(ownType(info), scope)} { return row && ${object}; }`,
  ];
}

function fromValue(code: string, type: JavaType, scope: Scope): string {
  const item = type.kind === "array" ? type.item : type.kind === "class" ? type.args[0] : undefined;
  if (item?.kind === "class" && item.info.source) {
    return `(${code} as ${scope.nameOf(libraryType("Row").info)}[])?.map(${scope.referenceTo(item.info)}.fromRow) ?? null`;
  }
  return type.kind === "class" && type.info.source
    ? `${scope.referenceTo(type.info)}.fromRow(${code})`
    : code;
}
