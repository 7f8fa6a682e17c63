"""Docstrings hold doctests, which Markdown would take for quotations."""

import re

from griffe import Extension


class FenceExamples(Extension):
    """Put each paragraph that starts with `>>>` in a block of code."""

    def on_instance(self, *, obj, **_):
        """Rewrite one object's docstring."""
        if obj.docstring:
            text = re.sub(r" +# doctest: .*", "", obj.docstring.value)
            obj.docstring.value = re.sub(r"(?m)^>>> .*(?:\n.+)*", r"```pycon\n\g<0>\n```", text)
