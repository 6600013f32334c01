export { compare as Compare } from "../language/text";

/** What `<` works on. */
export type Ordered = number | string;
