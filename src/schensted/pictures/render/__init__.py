"""A scene as text, SVG or LaTeX."""
