import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../report";

/** The installed package, or the checkout. This code runs at a different depth in each. */
export function packageFolder(from = dirname(fileURLToPath(import.meta.url))): string {
  return existsSync(join(from, "package.json")) ? from : packageFolder(dirname(from));
}

/** The prebuilt app, which is the same for every course. */
export function appFolder(): string {
  const folder = process.env.PIPESCHOOL_APP ?? join(packageFolder(), "dist");
  if (existsSync(join(folder, "index.html"))) return folder;
  const hint = "run `npm run build` in Pipeschool's folder";
  throw new InputError(folder, [{ message: "The app has not been built", hint }]);
}

export function withTitle(html: string, title: string): string {
  const text = title.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return html.replace(/<title>.*?<\/title>/s, () => `<title>${text}</title>`);
}
