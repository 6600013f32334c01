// Both are made by `tools/vite/reference.ts`.

declare module "virtual:reference/entries" {
  const entries: import("./types").Reference["entries"];
  export default entries;
}

declare module "virtual:reference/examples" {
  const examples: import("./types").Reference["examples"];
  export default examples;
}
