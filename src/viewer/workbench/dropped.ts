/** What the files that a visitor drops are, and which of them go together. */
import { cdcl } from "../../catalogue/systems.js";
import { InputError, LimitError } from "../../cdcl-model/errors.js";
import { recognised } from "../../entries/proofs.js";
import { bytesOf, peek, verbatimTextOf } from "../../io/input.js";
import { kindOf } from "../../io/kind.js";
import { packed, unpacked } from "../packing.js";
import { within } from "../problem.js";
import { DROPPED, type Job } from "./job.js";

export interface DroppedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** `claim` is a proof that needs no formula. */
  readonly role: "formula" | "graph" | "trace" | "steps" | "proof" | "claim";
}

/** The name of the formula that is lent to a proof which comes alone. */
export const LENT = "the open formula";
const MAX_BYTES = 200e6;
const HEAD_BYTES = 8;
const TAKEN =
  "The page takes a formula (DIMACS, or one clause a line), with a trace, steps or a proof, or else a graph";
/** The letters with which a binary DRAT, LRAT or FRAT file can start. */
const BINARY_STARTS = "ado";

/** Remembers what a later drop may go with. */
export class DropZone {
  /** The file of the formula that was last on the screen, with a run or a report. */
  lend: (() => Uint8Array | undefined) | undefined;
  /** A proof that came alone, and has not met its formula yet. */
  private waiting: DroppedFile | undefined;

  async jobFor(chosen: readonly File[]): Promise<Job> {
    const files = await Promise.all(
      chosen.map(async (file) => sorted(file.name, await bytesIn(file))),
    );
    const [first] = files;
    if (files.length === 1 && first.role === "graph") {
      const file = within(first.name, () => verbatimTextOf(first.bytes));
      return { entry: "pebble", instance: first.name, file, options: {} };
    }
    const formulas = files.filter(({ role }) => role === "formula");
    const proofs = files.filter(({ role }) => role !== "formula" && role !== "graph");
    if (
      formulas.length > 1 ||
      proofs.length > 1 ||
      formulas.length + proofs.length < files.length
    ) {
      throw new InputError(`these files do not go together. ${TAKEN}`);
    }
    const proof = proofs.at(0) ?? this.waiting;
    const needsFormula = formulas.length === 0 && proof?.role !== "claim";
    this.waiting = needsFormula ? proof : undefined;
    if (needsFormula) {
      const bytes = this.lend?.();
      if (!bytes) throw new InputError(`${first.name} needs its formula: drop that next`);
      formulas.push({ name: LENT, bytes, role: "formula" });
    }
    const dropped = [...formulas, ...(proof ? [proof] : [])].map(
      ({ name, bytes }) => `${packed(bytes)}:${name}`,
    );
    return { entry: DROPPED, instance: "", file: "", options: {}, dropped };
  }

  /** For when the proof has reached a verdict, or the visitor has gone elsewhere. */
  stopWaiting(): void {
    this.waiting = undefined;
  }
}

export function filesIn({ dropped = [] }: Job): DroppedFile[] {
  return dropped.map((text) => {
    const colon = text.indexOf(":");
    return sorted(text.slice(colon + 1), unpacked(text.slice(0, colon)));
  });
}

async function bytesIn(file: File): Promise<Uint8Array> {
  if (file.size > MAX_BYTES) {
    throw new LimitError(`${file.name} is over ${MAX_BYTES / 1e6} MB: the command can check it`);
  }
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    // That is how a browser tells of a folder.
    throw neither(file.name);
  }
}

function sorted(name: string, bytes: Uint8Array): DroppedFile {
  const role = within(name, () => roleOf(name, bytes));
  if (!role) throw neither(name);
  return { name, bytes, role };
}

function roleOf(name: string, bytes: Uint8Array): DroppedFile["role"] | undefined {
  const [head] = peek(bytesOf(bytes), HEAD_BYTES);
  const start = String.fromCharCode(...head.subarray(0, HEAD_BYTES));
  // A PDF may be text for a long while, and its mark is a comment in DIMACS.
  if (start === "" || start.startsWith("%PDF-")) return undefined;
  const kind = kindOf(bytes);
  if (kind === "binary") return BINARY_STARTS.includes(start[0]) ? "proof" : undefined;
  // The empty clause alone is a clausal proof, and not a list of no vertices.
  if (/^0\s*$/.test(start)) return "proof";
  // DIMACS without its header reads like a clausal proof.
  if (kind !== "formula" || /\.cnf$/i.test(name)) return kind;
  const [system] = recognised(bytes);
  if (!system) return "formula";
  return system === cdcl ? "trace" : system.standsAlone ? "claim" : "proof";
}

function neither(name: string): InputError {
  return new InputError(`${name} is neither a formula nor a trace. ${TAKEN}`);
}
