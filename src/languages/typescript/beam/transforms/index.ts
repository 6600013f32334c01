export * from "./create";
export * from "./flatten";
export * from "./group-and-combine";
export { impulse, withRowCoder } from "./internal";
export * from "./pardo";
export * from "./transform";
export * from "./window";
export * from "./windowings";
