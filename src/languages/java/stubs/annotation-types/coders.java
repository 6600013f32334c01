package org.apache.beam.sdk.coders;

/** Names the coder for the elements of this class. */
@interface DefaultCoder { Class<?> value(); }
