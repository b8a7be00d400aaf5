import { type Matrix, multiply, scale, translate } from '@tickwork/engine';

const WIDTH = 800;
const HEIGHT = 600;

/** The rectangle of the world that the window shows. Unlike the engine's view, it is stretched to fit. */
export class WindowView {
  /** From the world to the window, once a view is set. */
  transform: Matrix | undefined;
  private rect = [0, 0, WIDTH, HEIGHT];

  set(rect: unknown): void {
    const pairs = Array.isArray(rect) && rect.length === 2 && rect.every((pair) => pair?.length === 2);
    const numbers: number[] = pairs ? rect.flat() : [];
    const [x, y, width, height] = numbers;
    if (!(numbers.every(Number.isFinite) && width && height))
      throw new Error(
        `A view is [[x, y], [width, height]], with a size other than 0, not ${JSON.stringify(rect)}.`,
      );
    this.rect = numbers;
    this.transform = multiply(scale(WIDTH / width, HEIGHT / height), translate(-x, -y));
  }

  toWorld(point: { readonly x: number; readonly y: number }): { x: number; y: number } {
    const [x, y, width, height] = this.rect;
    return { x: x + (point.x * width) / WIDTH, y: y + (point.y * height) / HEIGHT };
  }
}
