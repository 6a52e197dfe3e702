import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findChromium } from './find-chromium.js'

/** Makes the folder that holds every temporary project of this run. */
export default function setup(): () => void {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'aheadjs-test-')))
  process.env.AHEAD_TEST_SCRATCH = scratch
  return () => {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })
    if (!findChromium() && !process.env.CI)
      console.log('\nThe browser tests were skipped: Chromium was not found on the PATH or in $CHROMIUM.\n')
  }
}
