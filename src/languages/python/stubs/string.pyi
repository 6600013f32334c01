"""Sets of characters."""

ascii_lowercase: str
"""The letters from a to z."""

ascii_uppercase: str
"""The letters from A to Z."""

ascii_letters: str
"""The letters of ASCII, in both cases."""

digits: str
"""The digits from 0 to 9."""

punctuation: str
"""The punctuation marks of ASCII."""

whitespace: str
"""The spaces and line breaks of ASCII."""
