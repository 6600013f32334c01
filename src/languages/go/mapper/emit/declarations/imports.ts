import type { Node } from "web-tree-sitter";
import { libraryAt } from "../../library";
import { lazy, type Scope } from "../../types/scope";
import { namesIn, optional, specsOf } from "../../syntax";
import type { Translation } from "../translation";
import { libraryPackage } from "../packages";
import { field } from "../../../../shared/mapper/nodes";
import { removingImport } from "../../syntax/fixes";
import { missingPackage } from "../unknown-names";

/** Declares the imported packages, and returns a check that each was used. */
export function declareImports(cx: Translation, declarations: Node[], scope: Scope): () => void {
  const imported = declarations.flatMap(specsOf).flatMap((spec) => {
    const path = field(spec, "path").text.slice(1, -1);
    const name =
      optional(spec, "name")?.text ??
      path
        .replace(/\/v\d+$/, "")
        .split("/")
        .at(-1)!;
    if (name === ".") {
      cx.unsupported(spec, "A dot import", "write the package's name before its names");
    }
    return name === "_" || name === "." ? [] : [{ spec, path, name }];
  });
  for (const { spec, path, name } of imported) {
    if (cx.isStrict && scope.has(name)) {
      const fix = removingImport(spec, cx.context.refusals);
      cx.invalid(spec, `\`${name}\` is redeclared by this import`, "remove or rename one", fix);
    }
    scope.define(
      name,
      lazy(() => {
        const library = libraryAt(path);
        if (!library) {
          missingPackage(cx, spec, path);
        }
        return library
          ? libraryPackage(library)!
          : { kind: "package", name, path, isRefused: true };
      }),
    );
  }
  return () => {
    const isUnused = (name: string): boolean =>
      !cx.usedPackages.has(name) && !isQualifier(cx.root, name);
    for (const { spec, path, name } of cx.isStrict ? imported : []) {
      if (isUnused(name) && (cx.wasFollowed || !namesIn(cx.root).includes(name))) {
        const fix = removingImport(spec, cx.context.refusals);
        cx.invalid(spec, `"${path}" is imported and not used`, "remove the import", fix);
      }
    }
  };
}

/** Whether the name stands where the translation may not look: in a generic, or a constraint. */
function isQualifier(root: Node, name: string): boolean {
  return root
    .descendantsOfType(["type_parameter_list", "type_elem"])
    .map((node) => (node.type === "type_elem" ? node : node.parent!))
    .some(({ text }) => text.includes(`${name}.`));
}
