"""What goes into the file that an entrant sends to the sponsor."""
