"""Typed ballots: a line for each ballot, such as `20: A=5, B`."""
