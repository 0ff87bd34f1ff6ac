"""A core's parts, effective flanges, strengths and compression zones, load by load."""
