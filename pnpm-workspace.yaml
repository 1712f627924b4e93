packages:
  - packages/*
  - playground
  - test
  - bench

# Declarations are bundled with Oxc, so the plugin never loads TypeScript. npm is told the same by "overrides".
peerDependencyRules:
  allowedVersions:
    rolldown-plugin-dts>typescript: "7"
