import sys

from dopusk.cli.main import main

sys.exit(main())
