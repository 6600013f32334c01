"""Settings for pipelines."""
