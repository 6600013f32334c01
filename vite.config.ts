import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { referencePlugin } from "./src/reference/vite-plugin";
import { runtimePlugin } from "./src/runtime/build/vite-plugin";
import { editorPlugin } from "./src/ui/editor/build/vite-plugin";
import { course } from "./tools/vite/course";
import { licences } from "./tools/vite/licences";
import { offline } from "./tools/vite/offline";
import { securityPolicy } from "./tools/vite/security-policy";

export default defineConfig({
  // Relative addresses let the built folder work under any sub-path.
  base: "./",
  plugins: [
    react(),
    runtimePlugin(),
    editorPlugin(),
    course(),
    referencePlugin(),
    securityPolicy(),
    licences(),
    offline(),
  ],
  // The editor and the mapper are large by nature, and load after the first paint.
  build: { chunkSizeWarningLimit: 8000, reportCompressedSize: false },
  worker: { format: "es", plugins: () => [editorPlugin()] },
});
