/** The four choices of the SDK switch, in the order they are shown. */
export const SDKS = ["java", "python", "go", "typescript"] as const;

/** An SDK, and equally the language that its programs are written in. */
export type Sdk = (typeof SDKS)[number];

export const SDK_NAMES: Record<Sdk, string> = {
  java: "Java",
  python: "Python",
  go: "Go",
  typescript: "TypeScript",
};

export const SDK_EXTENSIONS: Record<Sdk, string> = {
  java: ".java",
  python: ".py",
  go: ".go",
  typescript: ".ts",
};

export function isSdk(name: unknown): name is Sdk {
  return SDKS.includes(name as Sdk);
}
