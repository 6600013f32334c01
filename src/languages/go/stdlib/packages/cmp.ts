export { compare as Compare } from "../language/text";
