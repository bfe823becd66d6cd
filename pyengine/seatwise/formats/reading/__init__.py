"""A reading in progress, which every reader adds to, and how it ends in an account."""
