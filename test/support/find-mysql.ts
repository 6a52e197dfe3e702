import { spawnSync } from 'node:child_process'
import { delimiter, join } from 'node:path'

/** The server of MySQL 8.4: `$AHEAD_MYSQLD`, or one on the `PATH`. MariaDB's has the same name, so each is asked. */
export function findMysql(): string | undefined {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'mysqld'))
  const is84 = (path) => / Ver 8\.4\./.test(spawnSync(path, ['--version'], { encoding: 'utf8' }).stdout ?? '')
  return process.env.AHEAD_MYSQLD || onPath.find(is84)
}
