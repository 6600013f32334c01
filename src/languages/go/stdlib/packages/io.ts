import { TextError, type error } from "../language/panics";

/** What a reader returns at the end of its input. */
export const EOF: error = new TextError("EOF");
