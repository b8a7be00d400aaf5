export const EXIT_CHECK_FAILED = 1;
export const EXIT_BAD_INPUT = 2;

/** A user's mistake: printed as a message, without a stack trace. */
export class UserError extends Error {
  readonly exitCode: number;

  constructor(message: string, exitCode: number = EXIT_BAD_INPUT) {
    super(message);
    this.exitCode = exitCode;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
