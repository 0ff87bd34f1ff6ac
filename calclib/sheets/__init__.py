"""An element's sheets, as Markdown."""
