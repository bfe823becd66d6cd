"""PrefLib: categories (.cat), rankings (.soc, .soi, .toc, .toi) and stakes (.dat)."""
