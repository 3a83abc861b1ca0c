"""Floating-point evidence: samples and RK4 runs. It never decides a verdict alone."""
