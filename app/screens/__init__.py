"""The browser's Python. It keeps what the user has said, calls jobs and fills screens."""
