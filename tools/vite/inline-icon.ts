import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

const LOGO = new URL("../../public/logo.svg", import.meta.url);

/** Puts the tab's icon into the page, as Chromium would ask for its file at each change of lesson. */
export function inlineIcon(): Plugin {
  return {
    name: "pipeschool:inline-icon",
    transformIndexHtml() {
      const href = `data:image/svg+xml;base64,${readFileSync(LOGO, "base64")}`;
      return [{ tag: "link", attrs: { rel: "icon", href }, injectTo: "head" }];
    },
  };
}
