"""The file that an entrant sends to the sponsor."""
