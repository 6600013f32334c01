"""Small classes that the rest of the SDK shares."""
