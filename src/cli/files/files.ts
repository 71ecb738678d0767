/** The command's reading and writing of files. `-` is standard input or output. */
import { closeSync, mkdirSync, openSync, statSync } from "node:fs";
import { InputError } from "../../cdcl-model/errors.js";
import type { Output } from "../../io/byte-writer.js";
import { bytesOf } from "../../io/input.js";
import { compressing, DECODERS } from "./compression.js";
import { Draft } from "./draft.js";
import { isStream, outputPlaceOf, type Place, placeOf } from "./place.js";
import { attempt, chunksAt, FileError, nameOf, STANDARD, writeAll } from "./system.js";

export { attempt, FileError, nameOf, STANDARD };

/** The path under which each file is used, so that no output harms an input or another output. */
const inputs = new Map<string, string>();
const outputs = new Map<string, string>();
const streamsRead = new Set<number>();
/** Standard output carries a file, is an input, or has failed. */
let printsAside = false;

/** Keeps every output off a file that is read, by `chunksOf` or in any other way. */
export function noteInput(path: string): Place {
  const place = placeOf(path, "read");
  const { identity, stats } = place;
  if (stats?.isFile() && identity === placeOf(STANDARD, "write").identity) {
    printsAside = true;
    throw clash(STANDARD, "an input", nameOf(path));
  }
  // What is written to a terminal or a socket is not what is read from it.
  if (stats?.isCharacterDevice() || stats?.isSocket()) return place;
  const output = outputs.get(identity);
  if (output !== undefined) throw clash(output, "an input", nameOf(path));
  if (stats?.isFIFO() && inputs.has(identity)) throw onlyOne(`come from ${nameOf(path)}`);
  inputs.set(identity, nameOf(path));
  return place;
}

/**
 * The file in chunks, decompressed and read as they are asked for. It is opened at once, to fail early.
 * @param lent one buffer serves for all chunks, which is faster if the reader keeps none
 */
export function chunksOf(path: string, lent = false): Iterable<Uint8Array> {
  const place = noteInput(path);
  // A regular file is opened anew, so that it can be read twice. A socket cannot be.
  const stream = path === STANDARD || !place.stats?.isFile() ? place.descriptor : undefined;
  if (stream !== undefined) {
    if (streamsRead.has(stream)) throw onlyOne(`come from ${nameOf(path)}`);
    streamsRead.add(stream);
  }
  const descriptor = stream ?? attempt("read", path, () => openSync(path, "r"));
  function* stored(): Generator<Uint8Array> {
    yield* chunksAt(descriptor, path, lent);
    if (stream === undefined) closeSync(descriptor);
  }
  return (function* () {
    yield* bytesOf(stored(), DECODERS);
  })();
}

/**
 * Hands a file to `read`, and names it in any `InputError` that has no file yet.
 * @param lent as for `chunksOf`
 */
export function readFile<T>(
  path: string,
  read: (input: Iterable<Uint8Array>) => T,
  lent = false,
): T {
  const chunks = chunksOf(path, lent);
  try {
    return read(chunks);
  } catch (error) {
    if (error instanceof InputError && !(error instanceof FileError)) error.file ??= nameOf(path);
    throw error;
  }
}

/** The size of a regular file, or 0. */
export function sizeOf(path: string): number {
  try {
    const stats = path === STANDARD ? undefined : statSync(path);
    return stats?.isFile() ? stats.size : 0;
  } catch {
    return 0;
  }
}

/**
 * A file that appears whole at `commit`, or not at all. Standard streams, pipes and devices are
 * written directly. A name that ends in .gz, .xz or .bz2 asks for compression.
 */
export class OutputFile {
  readonly write: Output;
  readonly path: string;
  private readonly place: Place;
  private readonly descriptor: number;
  private readonly draft: Draft | undefined;
  private readonly end: (() => void) | undefined;

  constructor(path: string) {
    const place = outputPlaceOf(path);
    this.path = path;
    this.place = place;
    claim(path, place);
    this.draft = isStream(place) ? undefined : this.try(() => new Draft(place, path));
    const direct: Output = (bytes) => writeAll(this.descriptor, path, bytes);
    const { write, end } = compressing(path, this.draft?.write ?? direct);
    [this.write, this.end] = [write, end];
    // A file that does not exist yet is known only by its name.
    if (this.draft?.ignoresCase && !place.stats) {
      claim(path, { ...place, identity: `any case ${place.identity.normalize().toLowerCase()}` });
    }
    this.descriptor =
      place.descriptor ?? this.draft?.descriptor ?? this.try(() => openSync(path, "w"));
  }

  /** What is written cannot be taken back. */
  get isPipe(): boolean {
    return this.draft === undefined;
  }

  /** @param text is written first */
  commit(text?: string): void {
    const { draft, descriptor, path } = this;
    if (text !== undefined) this.write(Buffer.from(text));
    this.end?.();
    if (draft) {
      this.try(() => draft.publish());
      outputs.set(placeOf(path, "write").identity, path);
    } else if (this.place.descriptor === undefined) this.try(() => closeSync(descriptor));
  }

  private try<T>(action: () => T): T {
    return attempt("write", this.path, action);
  }
}

function claim(path: string, { identity, stats, descriptor }: Place): void {
  const isDevice = stats?.isCharacterDevice() === true;
  if (descriptor === 1 || (!isDevice && identity === placeOf(STANDARD, "write").identity)) {
    if (printsAside) throw onlyOne("go to standard output");
    printsAside = true;
  }
  if (isDevice) return;
  const [input, output] = [inputs.get(identity), outputs.get(identity)];
  if (input !== undefined) throw clash(path, "an input", input);
  if (output !== undefined) throw clash(path, "another output", nameOf(output, "write"));
  outputs.set(identity, path);
}

/** Writes a whole file, from a string or from a function that streams it. */
export function writeFile(path: string, contents: string | ((output: Output) => void)): void {
  const file = new OutputFile(path);
  if (typeof contents === "function") contents(file.write);
  file.commit(typeof contents === "string" ? contents : undefined);
}

export function makeFolder(path: string): void {
  attempt("write", path, () => mkdirSync(path, { recursive: true }));
}

/** Prints a result: on standard output, unless a file is being written there. */
export function print(text: string): void {
  if (printsAside) warn(text);
  else {
    // If this write fails, then the message about it goes aside.
    printsAside = true;
    writeAll(1, STANDARD, Buffer.from(`${text}\n`));
    printsAside = false;
  }
}

/** Prints a warning or an error on standard error. If that fails, only the exit status can tell. */
export function warn(text: string): void {
  try {
    writeAll(2, STANDARD, Buffer.from(`${text}\n`));
  } catch {
    process.off("exit", exitUnusable).on("exit", exitUnusable);
  }
}

function exitUnusable(): void {
  process.exitCode = 2;
}

function clash(path: string, use: string, other: string): InputError {
  const name = nameOf(path, "write");
  return new FileError(`cannot write ${name}: it is ${use}${other === name ? "" : `, ${other}`}`);
}

function onlyOne(what: string): InputError {
  return new FileError(`only one file can ${what}`);
}
