shared:
  title: Corner Shop
  # Public: the name starts with VITE_, so the browser sees it too.
  greeting: !env [VITE_GREETING, Welcome in]
  api: !str/format ["%s/v%d", !env [VITE_API_URL, /api], 2]
  # A custom tag with constants becomes a number at build time.
  session: !duration [2, hours]
  # With a variable it runs when the module loads.
  refresh: !duration [!env/integer [VITE_REFRESH_MINUTES, 5], minutes]
  port: !env/integer [PORT, 5173]
  database:
    pool: 5
    url: !uri ["postgres://", !env [DATABASE_LOGIN, "shop:letmein"], "@localhost/shop"]
  uploads: !path/package_root [uploads]
  signing_key: !secret correct-horse-battery-staple

development:
  log_level: debug

production:
  log_level: warn
