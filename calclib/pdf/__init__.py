"""From an executed notebook to pages, and from pages to one file."""
