import * as beam from "./apache-beam";

export default beam;
export * from "./apache-beam";
export * from "../stdlib/language";
