"""The front sheets of the package, and their binding with the elements' sheets."""
