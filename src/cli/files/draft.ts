import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fstatSync,
  ftruncateSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  writeSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Output } from "../../io/byte-writer.js";
import { finishPrinting, printingTo } from "../two-cores/print.js";
import type { Place } from "./place.js";

const BLOCK = 1 << 20;
const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"];

/**
 * The future contents of a file. No handler of a signal can run during a construction, so nothing
 * could clean up after one: the draft has no name, and the system frees it however the process ends.
 */
export class Draft {
  readonly descriptor: number;
  readonly write: Output;
  /** Whether its folder takes `A` and `a` for one name, as macOS and Windows do. */
  readonly ignoresCase: boolean;
  private readonly place: Place;

  /** @param path names it in errors */
  constructor(place: Place, path: string = place.target) {
    this.place = place;
    // Renaming would replace even a protected file.
    if (place.stats) accessSync(place.target, constants.W_OK);
    [this.descriptor, this.ignoresCase] = this.withTemporary(
      (descriptor, name) =>
        [descriptor, existsSync(join(dirname(name), basename(name).toUpperCase()))] as const,
    );
    this.write = printingTo(this.descriptor, path);
  }

  /** A file cannot be given a name again, so the contents move to one that has a name. */
  publish(): void {
    const { stats, target } = this.place;
    finishPrinting();
    this.withTemporary((descriptor, path) => {
      if (stats) fchmodSync(descriptor, Number(stats.mode));
      move(this.descriptor, descriptor);
      closeSync(descriptor);
      renameSync(path, target);
    });
    closeSync(this.descriptor);
  }

  /** Runs `use` on a new file beside the target. Interrupts are ignored while it has its name. */
  private withTemporary<T>(use: (descriptor: number, path: string) => T): T {
    const name = `pebbletrace-${Math.random().toString(36).slice(2)}.partial`;
    const path = join(dirname(this.place.target), name);
    const ignore = (): void => {};
    for (const signal of INTERRUPTS) process.on(signal, ignore);
    try {
      return use(openSync(path, "wx+"), path);
    } finally {
      rmSync(path, { force: true });
      for (const signal of INTERRUPTS) process.off(signal, ignore);
    }
  }
}

/** From the end, so that one file shrinks as the other grows and the disk need not hold both. */
function move(from: number, to: number): void {
  const block = Buffer.allocUnsafe(BLOCK);
  for (let end = fstatSync(from).size; end > 0; ) {
    const start = end - (end % BLOCK || BLOCK);
    for (let at = start; at < end; ) {
      at += writeSync(to, block, 0, readSync(from, block, 0, end - at, at), at);
    }
    ftruncateSync(from, start);
    end = start;
  }
}
