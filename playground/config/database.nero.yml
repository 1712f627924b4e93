shared:
  pool: 5
  url: !uri ["postgres://", !env [DATABASE_LOGIN, "shop:letmein"], "@localhost/shop"]

development:

production:
  pool: 20
