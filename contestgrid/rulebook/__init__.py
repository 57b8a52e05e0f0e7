"""Rule files: their schema, loading, look-up and calendars."""
