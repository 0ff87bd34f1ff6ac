"""The checks that a pier has of its own, by 18.10.8.1(a) to (f) or by the rules for columns."""
