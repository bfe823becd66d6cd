"""A bare matrix of numbers: rows such as `11100` or `5 3 0`, each perhaps after a count."""
