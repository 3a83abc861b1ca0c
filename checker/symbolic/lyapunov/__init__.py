"""Proofs of global stability. `search.find_certificate` is the way in; it states the theory."""
