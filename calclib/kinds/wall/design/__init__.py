"""Proposes the reinforcement of a wall, or of the legs of a core, story by story."""
