"""One decider per obligation, weighing proofs, samples and witnesses."""
