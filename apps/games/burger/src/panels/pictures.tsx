import type { RgbaImage } from '@tickwork/engine';
import type { JSX } from 'preact';
import { FOOD } from '../art/food.ts';
import { LETTER_COLORS } from '../art/palette.ts';
import { PROPS } from '../art/props.ts';
import { isIngredient, isLetter, nameOf, type Piece } from '../cards/ingredients.ts';

const urls = new Map<RgbaImage, string>();

function urlOf(image: RgbaImage): string {
  if (!urls.has(image)) {
    const { width, height, data } = image;
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
    urls.set(image, canvas.toDataURL());
  }
  return urls.get(image) as string;
}

/** Pixel art, enlarged by the `--zoom` around it. */
export function Pixels({ image, dim }: { image: RgbaImage; dim?: boolean }): JSX.Element {
  const style = { '--width': image.width, '--height': image.height };
  return (
    <img
      class="pixels"
      data-dim={dim || undefined}
      src={urlOf(image)}
      alt=""
      draggable={false}
      style={style}
    />
  );
}

export function PieceIcon({ piece }: { piece: Piece }): JSX.Element {
  if (!isLetter(piece)) return <Pixels image={FOOD[piece].image} />;
  return (
    <span class="letter" style={{ background: LETTER_COLORS[piece] }}>
      {piece}
    </span>
  );
}

/** Text in which `{beef}` and `{A}` become pictures. */
export function Words({ text }: { text: string }): JSX.Element {
  const parts = text.split(/(\{\w+\})/).map((part) => {
    const piece = /^\{(\w+)\}$/.exec(part)?.[1];
    if (!isLetter(piece) && !isIngredient(piece)) return part;
    return (
      <b key={piece} class="word">
        <PieceIcon piece={piece} />
        {isIngredient(piece) && nameOf(piece)}
      </b>
    );
  });
  return <span key={text}>{parts}</span>;
}

/** `swift` adds the bolt, which the par of steps earns. */
export function Stars({ count, swift }: { count: number; swift?: boolean }): JSX.Element {
  return (
    <span class="stars" role="img" aria-label={`${count} of 3 stars${swift ? ', and the bolt' : ''}`}>
      {[1, 2, 3].map((star) => (
        <Pixels key={star} image={PROPS.star} dim={star > count} />
      ))}
      {swift !== undefined && <Pixels image={PROPS.bolt} dim={!swift} />}
    </span>
  );
}

const ICONS = {
  play: 'M2 1h2v1h2v1h2v1h1v2H8v1H6v1H4v1H2z',
  pause: 'M2 1h2v8H2zM6 1h2v8H6z',
  step: 'M1 1h1v1h1v1h1v1h2v2H4v1H3v1H2v1H1zM7 1h2v8H7z',
  stop: 'M2 2h6v6H2z',
};

export function Icon({ name }: { name: keyof typeof ICONS }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 10 10" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}
