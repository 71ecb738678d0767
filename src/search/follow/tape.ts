import { RecordReader, RecordWriter } from "../../cdcl-model/records.js";
import { type Element, elementsOf, feed } from "../../cdcl-model/trace.js";

/** So many elements are turned back into objects at a time. */
const BLOCK = 256;

/** Elements as records: objects would take several times the memory. */
export class Tape {
  length = 0;
  private readonly blocks: Int32Array[] = [];
  private readonly writer = new RecordWriter((block) => this.blocks.push(block.slice()), {
    line: 0,
  });

  push(element: Element): void {
    feed(this.writer, element);
    if (++this.length % BLOCK === 0) this.writer.flush();
  }

  *[Symbol.iterator](): Generator<Element> {
    const reader = new RecordReader();
    this.writer.flush();
    for (const block of this.blocks)
      yield* elementsOf((sink) => reader.feed(sink, block, 0, block.length));
  }
}
