packages:
  - packages/*
  - playground/*
  - '!playground/monorepo'
  - test
  - bench
allowBuilds:
  esbuild: false
