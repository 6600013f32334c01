import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the built folder work under any sub-path.
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
});
