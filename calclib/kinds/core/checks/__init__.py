"""The checks that a core has of its own."""
