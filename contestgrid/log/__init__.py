"""What a log means, whatever its format: records, bands, modes, calls and notices."""
