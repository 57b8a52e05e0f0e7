"""File formats: bytes in, Log out, and back."""
