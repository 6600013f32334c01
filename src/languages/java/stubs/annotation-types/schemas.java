package org.apache.beam.sdk.schemas.annotations;

/** Says how Beam finds the fields of this class, which then needs no coder. */
@interface DefaultSchema { Class<?> value(); }

/** Marks the constructor with which Beam makes an instance from its fields. */
@interface SchemaCreate {}
