# The tests look for MARKER in all that a browser receives.
title: Shop
api: !env [VITE_API_URL, /api]
db:
  url: !env DATABASE_URL
  pool: !env/integer [POOL_SIZE, 5]
  salt: !secret MARKER-salt
