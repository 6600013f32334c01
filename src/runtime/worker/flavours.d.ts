/** Made by `build/worker-scripts.ts` from each flavour's `modules.json`. */
declare module "virtual:flavours" {
  const loaders: import("./modules").ModuleLoaders;
  export default loaders;
  export const rehearsals: import("./rehearse").Rehearsal[];
}
