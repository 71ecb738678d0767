/**
 * TraceCheck: `ID LITERAL… 0 ANTECEDENT… 0`, with `*` for literals that are left to be worked out.
 * Lines and antecedents come in any order. A line without antecedents is an axiom.
 */
import { InputError } from "../../../cdcl-model/errors.js";
import { IntBuffer } from "../../../cdcl-model/int-buffer.js";
import { type Recursion, runRecursion } from "../../../collections/recursion.js";
import { byteOf, type Scanner } from "../../../io/scanner.js";
import { axiomFinder } from "../clause-index.js";
import { ClauseList } from "../clause-list.js";
import { FileIds } from "../file-ids.js";
import { InvalidProof } from "../invalid-proof.js";
import { HintedProof } from "../rup/hinted.js";
import type { Reader } from "./readers.js";
import { HINT, LITERAL, positiveId, proofScanner, takes } from "./text.js";

const STAR = byteOf("*");

/** The lines of a file, numbered from 1 as entries. */
class Entries {
  readonly literals = new ClauseList();
  readonly antecedents = new ClauseList();
  readonly ids: number[] = [0];
  readonly lines: number[] = [0];
  readonly starred: boolean[] = [false];
  readonly byId = new FileIds();
}

const enum Visit {
  NotYet,
  Started,
  Done,
}

export const readTraceCheck: Reader = (formula, input, sink, binary) => {
  if (binary) throw new InputError("the file is binary, but tracecheck is a text format");
  const entries = readEntries(proofScanner(input));
  const place = { line: 0 };
  const proof = new HintedProof(formula, sink, place);
  const axiomOf = axiomFinder(formula);
  const visits = new Uint8Array(entries.ids.length);

  /** Checks an entry after its antecedents, wherever they are in the file. */
  function* check(entry: number): Recursion<void> {
    const id = entries.ids[entry];
    const line = entries.lines[entry];
    const antecedents = entries.antecedents.copy(entry);
    visits[entry] = Visit.Started;
    for (let at = antecedents.length - 1; at >= 0; at--) {
      const next = entries.byId.get(antecedents[at]);
      if (visits[next] === Visit.Started)
        throw new InvalidProof("cycle", `clause ${id} depends on itself`, line);
      if (next !== 0 && visits[next] === Visit.NotYet) yield check(next);
    }
    visits[entry] = Visit.Done;
    place.line = line;
    const literals = entries.starred[entry]
      ? proof.resolventOf(antecedents)
      : entries.literals.get(entry);
    if (antecedents.length === 0) proof.name(id, axiomOf(literals, line));
    else proof.addByAntecedents(id, literals, antecedents);
  }

  for (let entry = 1; entry < visits.length; entry++) {
    if (visits[entry] === Visit.NotYet) runRecursion(check(entry));
  }
  return proof.outcome();
};

function readEntries(scanner: Scanner): Entries {
  const entries = new Entries();
  const list = new IntBuffer();
  while (scanner.nextLine()) {
    const id = positiveId(scanner, scanner.integer("a clause id"));
    const starred = takes(scanner, STAR);
    if (starred) list.clear();
    else scanner.integersToZero(LITERAL, list);
    const entry = entries.literals.add(list.view());
    scanner.integersToZero(HINT, list);
    scanner.expectLineEnd();
    if (starred && list.length === 0) scanner.fail("a clause that is given as * needs antecedents");
    for (const antecedent of list.view()) positiveId(scanner, antecedent);
    if (entries.byId.get(id) !== 0) {
      throw new InvalidProof("id-in-use", `id ${id} is in use`, scanner.line);
    }
    entries.antecedents.add(list.view());
    entries.byId.set(id, entry);
    entries.ids.push(id);
    entries.lines.push(scanner.line);
    entries.starred.push(starred);
  }
  return entries;
}
