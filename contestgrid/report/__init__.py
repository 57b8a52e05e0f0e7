"""Results as text, JSON, CSV, HTML, maps and files to submit."""
