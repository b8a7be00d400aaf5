/** Makes the body fill the window, or gives an element without a height the shape of the view. */
export function prepareParent(parent: HTMLElement, { width = 800, height = 600 } = {}): void {
  if (parent === document.body) {
    Object.assign(parent.style, { margin: '0', height: '100dvh', overflow: 'hidden', touchAction: 'none' });
    const bare = (element: Element): boolean =>
      getComputedStyle(element).backgroundColor === 'rgba(0, 0, 0, 0)';
    if (bare(parent) && bare(document.documentElement)) parent.style.backgroundColor = '#000';
  } else if (parent.clientHeight === 0) parent.style.aspectRatio = `${width}/${height}`;
}

export function progressBar(): HTMLProgressElement {
  const bar = Object.assign(document.createElement('progress'), { ariaLabel: 'Loading' });
  bar.style.cssText = 'position:absolute;left:30%;top:50%;width:40%;accent-color:#f6b73c';
  return bar;
}

export function errorPanel(error: unknown): HTMLElement {
  const { message = String(error), stack = '' } = Object(error) as Error;
  const panel = Object.assign(document.createElement('div'), { role: 'alert' });
  panel.style.cssText =
    'position:absolute;inset:0;z-index:9999;overflow:auto;padding:2em;white-space:pre-wrap;font:18px/1.5 sans-serif;color:#fff;background:#2a1418f2';
  const frames = stack.split('\n').filter((line) => /:\d+:\d+/.test(line) && !message.includes(line));
  for (const [tag, textContent] of [
    ['h2', 'The game has stopped'],
    ['p', message],
    ['small', frames.slice(0, 6).join('\n')],
  ]) {
    panel.append(Object.assign(document.createElement(tag), { textContent }));
  }
  return panel;
}
