import type { CSSProperties, ReactNode } from 'react';
import type { Product } from '../contract';

/** Paths on a 160 × 120 canvas: a stroked handle, the body, its darker parts and its cream parts. */
const DRAWINGS: Record<Product['shape'], Partial<Record<'handle' | 'body' | 'dark' | 'cream', string>>> = {
  tin: {
    body: 'M54 34h52v62q0 4-4 4H58q-4 0-4-4z',
    dark: 'M52 26q0-4 4-4h48q4 0 4 4v12H52z',
    cream: 'M63 52h34v34H63zm9 25q17 1 17-17-18 0-17 17z',
  },
  pouch: {
    body: 'M56 26h48l6 68q0 6-6 6H56q-6 0-6-6z',
    dark: 'M55 20h50v11H55z',
    cream: 'M80 50a17 17 0 1 0 .1 0zm-7 24q15 1 15-15-16 0-15 15z',
  },
  teapot: {
    handle: 'M108 56c26-8 26 30 0 30',
    body: 'M64 44h32c24 12 24 46 2 56H62q-8-4-12-12C34 84 36 62 24 52h11q7 12 14 12 4-14 15-20z',
    dark: 'M62 45q4-9 15-10a5 5 0 1 1 6 0q11 1 15 10z',
    cream: 'M58 72q0-12 9-18l2 3q-7 5-7 15z',
  },
  kettle: {
    handle: 'M100 48h14q6 0 8 6l7 26M56 90c-26 0-8-38-28-44',
    body: 'M64 42h34l12 53q1 5-4 5H56q-5 0-4-5z',
    dark: 'M63 43q2-6 14-7l-2-8h12l-2 8q12 1 14 7z',
    cream: 'M69 52h3l-7 36h-4z',
  },
  mug: {
    handle: 'M100 52c28-4 28 34 0 32',
    body: 'M50 40h52v50q0 10-10 10H60q-10 0-10-10z',
    dark: 'M50 40a26 5 0 0 1 52 0 26 5 0 0 1-52 0z',
    cream: 'M50 82h52v4H50z',
  },
  cup: {
    handle: 'M106 62c22-4 18 20-6 20',
    body: 'M48 54h62c0 24-10 36-20 40H68c-10-4-20-16-20-40z',
    dark: 'M36 92h86q-6 8-20 8H56q-14 0-20-8z',
    cream: 'M48 54a31 6 0 0 1 62 0 31 6 0 0 1-62 0z',
  },
  bowl: {
    body: 'M42 52h76c0 28-8 42-24 42H66c-16 0-24-14-24-42z',
    dark: 'M42 52a38 7 0 0 1 76 0 38 7 0 0 1-76 0zm24 42h28v6H66z',
    cream: 'M44 70q36 10 72 0l-1 4q-35 10-70 0z',
  },
  vase: {
    body: 'M73 44h14c-2 16 16 20 16 38q0 14-12 18H69q-12-4-12-18c0-18 18-22 16-38z',
    dark: 'M79 44q0-9 2-15-13 0-14-13 13 0 15 10 3-14 17-13-1 15-15 16-3 7-3 15z',
    cream: 'M57 80h46v4H57z',
  },
};

export function ProductArt({ shape, colour }: Pick<Product, 'shape' | 'colour'>): ReactNode {
  return (
    <svg className="art" viewBox="0 0 160 120" style={{ '--colour': colour } as CSSProperties} aria-hidden>
      <ellipse cx="80" cy="101" rx="44" ry="4" />
      {Object.entries(DRAWINGS[shape]).map(([part, path]) => (
        <path key={part} className={part} d={path} />
      ))}
    </svg>
  );
}
