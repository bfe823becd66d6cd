"""From bytes to text, lines, cells and numbers."""
