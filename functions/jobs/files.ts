/** Reading a job's files from its record. */
import type { FileName } from "./job.ts";
import type { JobRecord } from "./record.ts";

export type RecordStub = DurableObjectStub<JobRecord>;

export async function* chunksOf(record: RecordStub, name: FileName): AsyncGenerator<Uint8Array> {
  for (let page = await record.read(name); page.chunks.length > 0; page = await record.read(name, page.last)) {
    yield* page.chunks as Uint8Array[];
  }
}

export async function textOf(record: RecordStub, name: FileName): Promise<string> {
  const decoder = new TextDecoder();
  let text = "";
  for await (const chunk of chunksOf(record, name)) text += decoder.decode(chunk, { stream: true });
  return text;
}
