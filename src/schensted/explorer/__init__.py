"""The explorer: one function from a request to scenes, its page, and its local server."""
