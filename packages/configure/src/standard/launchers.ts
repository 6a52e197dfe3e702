import { generatedMark } from '../generated.js'

// `module` is the library's path from the launcher's folder.

/** It follows links to itself, so it may be linked into a folder on the PATH. */
export function shellLauncher(module: string): string {
  return `#!/bin/sh
# ${generatedMark}.
self=$0
while [ -h "$self" ]; do
  link=$(readlink -- "$self")
  case $link in
    /*) self=$link ;;
    *) self=$(dirname -- "$self")/$link ;;
  esac
done
here=$(CDPATH= cd -P -- "$(dirname -- "$self")" && pwd) || exit 1
exec node --enable-source-maps "$here"/'${module.replaceAll("'", `'\\''`)}' "$@"
`
}

export function cmdLauncher(module: string): string {
  const path = module.replaceAll('/', '\\').replaceAll('%', '%%')
  return [
    '@echo off',
    `rem ${generatedMark}.`,
    // cmd reads a script in the console's code page.
    ...(/[^ -~]/.test(path) ? ['chcp 65001 >nul'] : []),
    `node --enable-source-maps "%~dp0${path}" %*`,
    'exit /b %errorlevel%',
    '',
  ].join('\r\n')
}
