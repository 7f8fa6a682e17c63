"""The last stage of reading: from a sheet of tokens to the value that was asked for."""
