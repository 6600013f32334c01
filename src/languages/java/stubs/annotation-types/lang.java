package java.lang;

/** Asks the compiler to make sure that this method replaces one of a supertype. */
@interface Override {}

/** Silences the compiler's warnings of these kinds. */
@interface SuppressWarnings { String[] value(); }
