"""The tables of a project file that are no one kind's own. docs/input.md describes each key."""
