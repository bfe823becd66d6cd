"""A reader for each format that says what its parts are, and the known exports."""
