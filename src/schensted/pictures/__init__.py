"""One scene description, and text, SVG, LaTeX and HTML drawn from it."""
