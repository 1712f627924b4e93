shared:
  title: Corner Shop
  # Public: the name starts with VITE_, so the browser sees it too.
  greeting: !env [VITE_GREETING, Welcome in]
  api: !str/format ["%s/v%d", !env [VITE_API_URL, /api], 2]
  # A custom tag with constants becomes a number at build time.
  session: !duration [2, hours]
  # With a variable it runs when the module loads.
  refresh: !duration [!env/integer { name: VITE_REFRESH_MINUTES, min: 1, max: 60, fallback: 5 }, minutes]
  port: !env/port [PORT, 5173]
  upload_limit: !env/bytes { name: VITE_UPLOAD_LIMIT, max: 1GB, fallback: 10MB }
  database: !include ./database.nero.yml
  # SMTP_URL is required only while SEND_MAIL is on.
  mailer: !if [!env/bool? SEND_MAIL, !env/uri SMTP_URL]
  # S3_BUCKET is required only while STORAGE is s3.
  storage: !case
    - !env/enum { name: STORAGE, values: [disk, s3], fallback: disk }
    - disk: { kind: disk, dir: !path/package_root [uploads] }
      s3: { kind: s3, bucket: !env { name: S3_BUCKET, pattern: "[a-z0-9.-]{3,63}" } }
  signing_key: !secret correct-horse-battery-staple

development:
  log_level: debug

production:
  log_level: warn
