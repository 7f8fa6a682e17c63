"""`python -m schensted`."""

from schensted.cli.main import main

if __name__ == "__main__":
    main()
