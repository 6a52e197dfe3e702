import { type Browser, chromium } from 'playwright-core'
import { describe } from 'vitest'
import { findChromium } from './find-chromium.js'

/** `describe`, skipped on a machine with no Chromium. In CI it is never skipped, so a missing browser fails. */
export const describeInBrowser = describe.skipIf(!findChromium() && !process.env.CI)

export function launchBrowser(): Promise<Browser> {
  const executablePath = findChromium()
  if (!executablePath) throw new Error('Chromium was not found on the PATH or in $CHROMIUM.')
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}
