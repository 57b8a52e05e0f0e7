"""ADIF, as ADI and as ADX."""
