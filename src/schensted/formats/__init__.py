"""Reading and writing text, JSON and files."""
