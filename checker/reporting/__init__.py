"""Results as terminal text, JSON, tables, Markdown and HTML."""
