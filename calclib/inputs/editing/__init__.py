"""Changes a project's text, and keeps the rest of it as it was typed."""
