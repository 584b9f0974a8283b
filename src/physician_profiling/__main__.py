import sys

from physician_profiling.cli import main

sys.exit(main())
