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
/** Linux's flag for a file that has no name yet. Node has no constant for it. */
const O_TMPFILE = 0o20000000 | constants.O_DIRECTORY;
/** From this size on, starting `ln` takes less time than moving the contents. */
const LINKED_BYTES = 1 << 23;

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
    [this.descriptor, this.ignoresCase] = this.withTemporary((temporary) => {
      const folder = dirname(temporary);
      const descriptor = openSync(temporary, "wx+");
      const linkable = linkableIn(folder);
      if (linkable !== undefined) closeSync(descriptor);
      return [linkable ?? descriptor, existsSync(join(folder, basename(temporary).toUpperCase()))];
    });
    this.write = printingTo(this.descriptor, path);
  }

  publish(): void {
    const { stats, target } = this.place;
    finishPrinting();
    const keepMode = (descriptor: number): void =>
      stats && fchmodSync(descriptor, Number(stats.mode));
    keepMode(this.descriptor);
    this.withTemporary((temporary) => {
      if (!link(this.descriptor, temporary)) {
        const named = openSync(temporary, "wx");
        keepMode(named);
        move(this.descriptor, named);
        closeSync(named);
      }
      renameSync(temporary, target);
    });
    closeSync(this.descriptor);
  }

  /** Gives `use` a free name beside the target. Interrupts are ignored until it is free again. */
  private withTemporary<T>(use: (path: string) => T): T {
    const name = `pebbletrace-${Math.random().toString(36).slice(2)}.partial`;
    const path = join(dirname(this.place.target), name);
    const ignore = (): void => {};
    for (const signal of INTERRUPTS) process.on(signal, ignore);
    try {
      return use(path);
    } finally {
      rmSync(path, { force: true });
      for (const signal of INTERRUPTS) process.off(signal, ignore);
    }
  }
}

/** A file that `link` can name, where the system has such files. One that has lost its name cannot be. */
function linkableIn(folder: string): number | undefined {
  try {
    return process.platform === "linux"
      ? openSync(folder, O_TMPFILE | constants.O_RDWR)
      : undefined;
  } catch {
    return undefined;
  }
}

/** Names a long file, if that can be done. Node's own `link` does not follow the link in /proc. */
function link(descriptor: number, path: string): boolean {
  if (process.platform !== "linux" || process.permission?.has("child") === false) return false;
  if (fstatSync(descriptor).size < LINKED_BYTES) return false;
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  return spawnSync("ln", ["-L", "/proc/self/fd/0", path], { stdio: [descriptor] }).status === 0;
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
