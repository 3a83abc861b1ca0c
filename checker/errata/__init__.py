"""What a wrong claim should have been, and which earlier claim explains it."""
