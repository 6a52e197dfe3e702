packages:
  - packages/*
  - playground/*
  - test
  - bench
allowBuilds:
  esbuild: false
