import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { runtimePlugin } from "./src/runtime/build/vite-plugin";
import { editorPlugin } from "./src/ui/editor/build/vite-plugin";
import { course } from "./tools/vite/course";

export default defineConfig({
  // Relative addresses let the built folder work under any sub-path.
  base: "./",
  plugins: [react(), runtimePlugin(), editorPlugin(), course()],
  worker: { format: "es", plugins: () => [editorPlugin()] },
});
