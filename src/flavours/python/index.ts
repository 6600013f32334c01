import * as beam from "./beam";

export default beam;
export * from "./beam";
export * from "./language";
