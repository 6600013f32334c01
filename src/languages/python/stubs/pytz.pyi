"""Time zones, of which only UTC is here."""

from datetime import timezone

UTC = timezone.utc

utc = timezone.utc
