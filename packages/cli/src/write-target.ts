import { readFileSync, realpathSync } from 'node:fs'
import { Failure, isReplaceable, replaceFiles, statOf } from '@aheadjs/configure'
import { decode } from '@aheadjs/core'
import { resolve } from 'pathe'
import { shown } from './terminal.js'

/** A file that we did not write is replaced only with `force`, and one of the command's `inputs` never is. */
export function writeTarget(target: string, content: string, inputs: readonly string[], force?: boolean): void {
  const path = statOf(target) ? resolve(realpathSync(target)) : target
  if (inputs.includes(path))
    throw new Failure(`${shown(target)} is one of the files being composed.`, 'Choose another target.')
  if (statOf(path)?.isDirectory()) throw new Failure(`${shown(target)} is a folder.`, 'Name a file.')
  if (statOf(path) && !force && !isReplaceable(decode(readFileSync(path))))
    throw new Failure(`${shown(target)} exists, and this command did not write it.`, 'Pass --force to replace it.')
  replaceFiles([{ path, content }])
  console.log(`wrote ${shown(target)}`)
}
