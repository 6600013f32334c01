import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["src/**/*.test.{ts,tsx}", "tools/**/*.test.ts"],
    globalSetup: "tools/stubs/compile.ts",
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
    // No test measures time: the limit only ends a hang, so it allows for a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
