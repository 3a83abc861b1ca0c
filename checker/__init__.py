"""Check the mathematics printed in papers on differential-equation models."""
