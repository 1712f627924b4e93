# Neither this MARKER-comment nor a server-only value may reach a browser.
title: Shop
api: !env [VITE_API_URL, /api]
db:
  url: !env DATABASE_URL
  pool: !env/integer [POOL_SIZE, 5]
  salt: !secret MARKER-salt
