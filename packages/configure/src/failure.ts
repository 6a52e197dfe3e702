/** A mistake of the user's, which is shown as a message and never as a stack trace. */
export class Failure extends Error {
  override readonly name = 'AheadFailure'

  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message)
  }
}

/** By name, since a build file may import another installed copy of this package. */
export function isFailure(thrown: unknown): thrown is Failure {
  return thrown instanceof Error && thrown.name === 'AheadFailure'
}
