package org.apache.beam.sdk.options;

/** Says what an option is for. */
@interface Description { String value(); }

/** Holds the annotations that give an option a default, such as `@Default.String("a")`. */
@interface Default {}

/** Holds `@Validation.Required`, for an option that must be given. */
@interface Validation {}
