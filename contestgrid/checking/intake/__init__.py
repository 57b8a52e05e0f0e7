"""From files to entries: whose log it is, which copy counts, and its band, date and clock."""
