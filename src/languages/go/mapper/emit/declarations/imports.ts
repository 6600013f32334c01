import type { Node } from "web-tree-sitter";
import { libraryAt } from "../../library";
import { lazy, type Scope } from "../../types/scope";
import { optional, specsOf } from "../../syntax";
import type { Translation } from "../translation";
import { libraryPackage } from "../packages";
import { field } from "../../../../shared/mapper/nodes";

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
    scope.define(
      name,
      lazy(() => {
        const library = libraryAt(path);
        if (!library) {
          cx.unsupported(
            spec,
            `The package "${path}"`,
            "see the reference for the packages that there are",
          );
        }
        return library
          ? libraryPackage(library)!
          : { kind: "package", name, path, isRefused: true };
      }),
    );
  }
  return () => {
    for (const { spec, path, name } of cx.isStrict && cx.wasFollowed ? imported : []) {
      if (!cx.usedPackages.has(name)) {
        cx.invalid(spec, `"${path}" is imported and not used`, "remove the import");
      }
    }
  };
}
