"""What people and other programs write: decoded, recognised by a dialect, and built."""
