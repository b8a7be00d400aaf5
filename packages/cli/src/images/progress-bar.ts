const WIDTH = 30;

/** Draws progress from 0 to 1 on standard error: in place on a terminal, and as one growing line in a log. */
export function progressBar(): { show(progress: number): void; end(): void } {
  const { stderr } = process;
  let percent = -1;
  let filled = 0;
  return {
    show(progress) {
      if (Math.floor(progress * 100) === percent) return;
      const cells = Math.floor(progress * WIDTH);
      const opening = percent < 0 ? '[' : '';
      percent = Math.floor(progress * 100);
      if (stderr.isTTY) stderr.write(`\r[${'#'.repeat(cells).padEnd(WIDTH)}] ${percent}%`);
      else stderr.write(opening + '#'.repeat(cells - filled));
      filled = cells;
    },
    end() {
      if (percent >= 0) stderr.write(stderr.isTTY ? '\n' : `${''.padEnd(WIDTH - filled)}] ${percent}%\n`);
    },
  };
}
