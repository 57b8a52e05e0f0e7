"""Web pages that open offline and load nothing."""
