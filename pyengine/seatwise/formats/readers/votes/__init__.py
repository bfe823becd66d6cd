"""Party votes: `name: votes` lines, or a table with a column of each."""
