packages:
  - packages/*
  - playground/*
  - '!playground/monorepo'
  - test
  - test/frameworks
  - bench
  - editors/vscode
allowBuilds:
  esbuild: false
  '@parcel/watcher': false
  unrs-resolver: false
  '@vscode/vsce-sign': false
  keytar: false
# The benchmark reads these packages' SQL files and runs none of their code.
overrides:
  graphile-worker>@graphile/logger: '-'
  graphile-worker>@types/debug: '-'
  graphile-worker>@types/pg: '-'
  graphile-worker>cosmiconfig: '-'
  graphile-worker>graphile-config: '-'
  graphile-worker>json5: '-'
  graphile-worker>pg: '-'
  graphile-worker>tslib: '-'
  graphile-worker>yargs: '-'
  '@supabase/stripe-sync-engine>pg': '-'
  '@supabase/stripe-sync-engine>pg-node-migrations': '-'
  '@supabase/stripe-sync-engine>stripe': '-'
  '@supabase/stripe-sync-engine>yesql': '-'
