/** The letters from a to z. */
export const ascii_lowercase = "abcdefghijklmnopqrstuvwxyz";
/** The letters from A to Z. */
export const ascii_uppercase = ascii_lowercase.toUpperCase();
/** The letters of both cases. */
export const ascii_letters = ascii_lowercase + ascii_uppercase;
/** The digits from 0 to 9. */
export const digits = "0123456789";
/** ASCII's punctuation marks. */
export const punctuation = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
/** ASCII's spaces and line breaks. */
export const whitespace = " \t\n\r\v\f";
