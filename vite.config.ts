import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { course } from "./tools/vite/course";

export default defineConfig({
  // Relative addresses let the built folder work under any sub-path.
  base: "./",
  plugins: [react(), course()],
  worker: { format: "es" },
});
