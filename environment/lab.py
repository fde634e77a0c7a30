"""Opens, reproduces and tests ParetoLab's notebooks. See `python3 environment/lab.py --help`."""

import sys

# This file keeps to syntax that any Python reads, so that an old one gets as far as the message.
if sys.version_info < (3, 10):  # noqa: UP036
    sys.exit("ParetoLab needs Python 3.10 or later: install it, and run this command with it.")

if __name__ == "__main__":
    from labkit.cli import main

    sys.exit(main(sys.argv[1:]))
