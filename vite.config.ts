import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { referencePlugin } from "./tools/vite/reference";
import { runtimePlugin } from "./tools/vite/runtime";
import { editorPlugin } from "./tools/vite/editor";
import { course } from "./tools/vite/course";
import { inlineIcon } from "./tools/vite/inline-icon";
import { licences } from "./tools/vite/licences";
import { offline } from "./tools/vite/offline";
import { securityPolicy } from "./tools/vite/security-policy";
import { styleOwners } from "./tools/vite/style-owners";

// Tree-sitter's loader holds an `eval` that our grammars never reach, and compiling the course is
// most of a build by nature. Neither is worth a warning.
const checks = { eval: false, bundlerTimings: false };

export default defineConfig({
  // Relative addresses let the built folder work under any sub-path.
  base: "./",
  plugins: [
    react(),
    runtimePlugin(),
    editorPlugin(),
    course(),
    referencePlugin(),
    inlineIcon(),
    securityPolicy(),
    styleOwners(),
    licences(),
    offline(),
  ],
  // The editor and the mapper are large by nature, and load after the first paint.
  build: {
    chunkSizeWarningLimit: 8000,
    reportCompressedSize: false,
    // Every browser that can run the page preloads modules itself.
    modulePreload: { polyfill: false },
    rolldownOptions: { checks },
  },
  optimizeDeps: {
    // Packages that the development server finds late, in a worker, would make it reload the page.
    entries: ["index.html", "src/**/*-worker.ts"],
    rolldownOptions: { plugins: [editorPlugin()] },
  },
  worker: { format: "es", plugins: () => [editorPlugin()], rolldownOptions: { checks } },
});
