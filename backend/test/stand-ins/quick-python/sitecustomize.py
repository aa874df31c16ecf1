"""Python runs this at start-up. It spares yt-dlp, which the tests start hundreds of times, what a
short run against the stand-in site has no use for."""

import atexit
import gc
import os
import sys

gc.disable()

# yt-dlp works without each of these, and a module that is None cannot be imported.
for optional in ('Crypto', 'Cryptodome', 'brotli', 'certifi', 'mutagen', 'secretstorage', 'websockets'):
    sys.modules[optional] = None

# The site speaks plain http, so no certificate needs to be read.
os.environ['SSL_CERT_FILE'] = os.devnull

# Frozen objects are left out of the collections that Python still makes as it exits.
atexit.register(gc.freeze)
