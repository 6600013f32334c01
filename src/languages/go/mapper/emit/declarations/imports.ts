import type { Node } from "web-tree-sitter";
import { packageAt } from "../../library";
import { lazy, type Scope } from "../../types/scope";
import { field, optional, specsOf } from "../../syntax";
import type { Translation } from "../translation";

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
        const found = packageAt(cx, path);
        if (!found) {
          cx.unsupported(
            spec,
            `The package "${path}"`,
            "see the reference for the packages that there are",
          );
        }
        return found ?? { kind: "package", name, path };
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
