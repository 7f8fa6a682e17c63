"""Pickles of a `Reader` from version 0.1.0 look for its class in this module."""

import schensted

Reader = schensted.Reader
