"""Help with writing claim files: draft, derive and the starter example."""
