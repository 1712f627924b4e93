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
  database: !include ./database.nero.yml
  # SMTP_URL is required only while SEND_MAIL is on.
  mailer: !if [!env/bool? SEND_MAIL, !env/uri SMTP_URL]
  uploads: !path/package_root [uploads]
  signing_key: !secret correct-horse-battery-staple

development:
  log_level: debug

production:
  log_level: warn
