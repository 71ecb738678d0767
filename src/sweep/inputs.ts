/**
 * What a row depends on besides its point: the release, the code of a user's method, and files.
 * A row records them as `release=…&run:mine.ts=…&file:f.cnf=…`, and stands only while they do.
 */
import type { Files } from "../entries/files.js";
import { FORMULA_OF, type Method, pairOf, UNKNOWN } from "./methods.js";
import { RELEASE } from "./release.js";
import type { Point, Row } from "./rows.js";

/** The inputs as they are now. */
export interface Sources {
  readonly methods: readonly Method[];
  /** `undefined` if there is no such file. */
  digestOf(file: string): string | undefined;
  /** What a row calls an instance, a module or a file. Default: the name that it was given by. */
  nameOf?(given: string): string;
}

/** The point as its row names it. */
export function named<P extends Point>(point: P, { nameOf }: Pick<Sources, "nameOf">): P {
  if (!nameOf) return point;
  const pairs = Array.from(new URLSearchParams(point.options), ([name, value]) =>
    pairOf(name, nameOf(value)),
  );
  return {
    ...point,
    method: nameOf(point.method),
    instance: nameOf(point.instance),
    ...(pairs.length > 0 && { options: pairs.join("&") }),
  };
}

export const DIGEST_LENGTH = 16;
const FILE = "file:";
const NONE = "none";

/** The inputs of one run. Each digest is taken before the file is read. */
export class Inputs {
  private readonly digests = new Map([["release", RELEASE]]);
  private readonly sources: Sources;
  /** The files that are recorded, as they were given. */
  private readonly files = new Set<string>();

  /** Starts with all that the point names, as a module may read a file in its own way. */
  constructor({ method, instance, options }: Point, sources: Sources) {
    this.sources = sources;
    const settings = new URLSearchParams(options);
    for (const { name, digest } of sources.methods) {
      const isUsed = name === method || name === settings.get(FORMULA_OF);
      if (isUsed && digest !== undefined) this.digests.set(`run:${this.nameOf(name)}`, digest);
    }
    // `xorify:tseitin:g.dot` names `g.dot`.
    const tails = instance.split(":").map((_, at, parts) => parts.slice(at).join(":"));
    settings.delete(FORMULA_OF);
    for (const name of [...tails, ...settings.values()]) {
      const looksLikeFile = /\.[a-z]/i.test(name) && !name.includes(":");
      if (looksLikeFile || sources.digestOf(name) !== undefined) this.addFile(name);
    }
  }

  addFile(name: string): void {
    if (this.files.has(name)) return;
    this.files.add(name);
    const key = this.keyOf(name);
    // One digest cannot vouch for two files of the same name.
    this.digests.set(key, this.digests.has(key) ? UNKNOWN : (this.sources.digestOf(name) ?? NONE));
  }

  /** For the name that a row has for a file. */
  addRecorded(name: string): void {
    if (!this.digests.has(FILE + name)) this.addFile(name);
  }

  /** A file that only the run names. If the row calls it otherwise, no later sweep can find it again. */
  private addFound(name: string): void {
    if (this.files.has(name)) return;
    this.addFile(name);
    if (this.nameOf(name) !== name) this.digests.set(this.keyOf(name), UNKNOWN);
  }

  private nameOf(given: string): string {
    return this.sources.nameOf?.(given) ?? given;
  }

  private keyOf(file: string): string {
    return FILE + this.nameOf(file);
  }

  /** The same files, but each one that is read or looked for becomes an input. */
  watching(files: Files): Files {
    return {
      ...files,
      exists: (name) => {
        // The name of a family is looked for too, and the constructor has seen to that.
        if (!name.includes(":")) this.addFound(name);
        return files.exists(name);
      },
      read: (name, read) => {
        this.addFound(name);
        // What is no file, and yet can be read, is a pipe.
        const key = this.keyOf(name);
        if (this.digests.get(key) === NONE) this.digests.set(key, UNKNOWN);
        return files.read(name, read);
      },
    };
  }

  toString(): string {
    return Array.from(this.digests, ([name, digest]) => pairOf(name, digest))
      .sort()
      .join("&");
  }
}

export function recordedDigest({ inputs }: Row, file: string): string | null {
  return new URLSearchParams(inputs).get(FILE + file);
}

/** A row from before inputs were recorded stands if it came from no file and no module. */
export function isCurrent(row: Row, point: Point, sources: Sources): boolean {
  const now = new Inputs(point, sources);
  for (const [name, digest] of new URLSearchParams(row.inputs)) {
    if (digest === UNKNOWN) return false;
    if (name.startsWith(FILE)) now.addRecorded(name.slice(FILE.length));
  }
  return String(now) === (row.inputs ?? pairOf("release", RELEASE));
}

/** Without the rows of a file or a module that a later row has in another version. */
export function withoutOutdated(rows: readonly Row[]): Row[] {
  const inputs = rows.map((row) => [...new URLSearchParams(row.inputs)]);
  const latest = new Map(inputs.flat());
  const isLatest = ([name, digest]: [string, string]): boolean =>
    name === "release" || latest.get(name) === digest;
  return rows.filter((_, at) => inputs[at].every(isLatest));
}
