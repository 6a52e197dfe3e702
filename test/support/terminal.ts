import { spawnSync } from 'node:child_process'

/** Whether to run the tests that need a terminal, which they get from util-linux's `script`. In CI they always run. */
export const hasTerminal =
  Boolean(process.env.CI) || /util-linux/.test(spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout ?? '')
