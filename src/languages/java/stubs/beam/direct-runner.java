package org.apache.beam.runners.direct;

/** The runner that executes a pipeline on one machine, for tests. */
@TypeScript("never") class DirectRunner {}
