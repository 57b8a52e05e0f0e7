"""Adding distances and positions to an ADIF log, and changing nothing else."""
