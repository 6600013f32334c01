package pipeschool;

/**
 * How a use is written in TypeScript, when not by the same name with the same arguments.
 *
 * `$this` is the receiver, `$index` the argument for the parameter `index`, and `$arguments` all of
 * them. `$T` is a type argument, and `$returns` the type of the result. `beam.`, `jdk.` and
 * `schemas.` go before what is imported from beam/java, beam/java/jdk and beam/java/schemas.
 * On a class it says how the type is written, and "never" suits one that has no instances.
 */
@interface TypeScript { String value(); }

/** A plainer form of `@TypeScript`, for a call whose result is not used. */
@interface AsStatement { String value(); }

/** The name under which the flavour exports this class, when that is not its own. */
@interface Named { String value(); }

/** The module that exports this class, or those of this file, when that is not beam/java. */
@interface Module { String value(); }

/** The method gives `null` in the ordinary course of things, as `Map.get` does. */
@interface Nullable {}

/** A program may extend or implement this. */
@interface Extendable {}

/** Its values are plain functions in TypeScript, and its first method is the call. */
@interface FunctionalInterface {}

/** The real SDK and libraries do not have this class, member or supertype in this place. */
@interface Ours {}
