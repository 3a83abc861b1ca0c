"""Each kind of claim, restated as general obligations."""
