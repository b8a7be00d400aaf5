const TOO_DEEP = /Maximum call stack/;

/** An error as the end of a sentence. */
export function reasonOf(error: unknown): string {
  const { message } = error as Error;
  if (TOO_DEEP.test(message)) return 'it is nested too deeply';
  // Readers take a file's fields on trust once they know its kind.
  if (error instanceof TypeError) return `a part of it is missing, or of the wrong kind (${message})`;
  return message.trimEnd().replace(/\.$/, '');
}

export function refuse(found: unknown, what: string): void {
  if (found) throw new Error(`${what} isn't supported`);
}

/** Names the part of a map or sheet that an error is in, which the libraries that read it can't. */
export function within<Result>(place: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new Error(`in ${place}: ${reasonOf(error)}`, { cause: error });
  }
}
