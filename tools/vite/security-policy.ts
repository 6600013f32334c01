import type { Plugin } from "vite";
import { sandboxScriptHash } from "./runtime";

/** The sandbox's frame inherits this policy, and adds a stricter one of its own. */
function policy(): string {
  return [
    "default-src 'none'",
    `script-src 'self' 'wasm-unsafe-eval' blob: ${sandboxScriptHash()}`,
    "worker-src 'self' blob:",
    // Monaco writes its themes into style elements.
    "style-src 'self' 'unsafe-inline'",
    "font-src 'self' data:",
    "img-src 'self' data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** Puts the content security policy in the built page itself, so that a host need send no header. */
export function securityPolicy(): Plugin {
  return {
    name: "pipeschool:security-policy",
    apply: "build",
    transformIndexHtml: (html) =>
      html.replace(
        "<title>",
        `<meta http-equiv="Content-Security-Policy" content="${policy()}" />\n    <title>`,
      ),
  };
}
