/** Names the part of a map or sheet that an error is in, which the libraries that read it can't. */
export function within<Result>(place: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    // That a file is missing is said with its path.
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') throw error;
    throw new Error(`in ${place}: ${(error as Error).message}`, { cause: error });
  }
}
