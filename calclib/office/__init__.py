"""An office's own checks and templates."""
