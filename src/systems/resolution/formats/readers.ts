/** The formats that are checked step by step as they are read: DRAT, FRAT and LRAT. */
import type { Formula } from "../../../cdcl-model/formula.js";
import { IntBuffer } from "../../../cdcl-model/int-buffer.js";
import type { Input } from "../../../io/input.js";
import { byteOf, type Scanner } from "../../../io/scanner.js";
import { axiomFinder } from "../clause-index.js";
import { FileIds } from "../file-ids.js";
import type { LemmaSink } from "../lemma-sink.js";
import { HintedProof } from "../rup/hinted.js";
import type { LeftOut } from "../rup/redundancy.js";
import { UnhintedProof } from "../rup/unhinted.js";
import { ADD, BinaryScanner, DELETE } from "./binary.js";
import { HINT, LITERAL, positiveId, proofScanner, takes, WordScanner } from "./text.js";

/** Checks the lemmas of a file, and passes those that are resolution to the sink. */
export type Reader = (
  formula: Formula,
  input: Input,
  sink: LemmaSink,
  binary: boolean,
) => LeftOut | undefined;

export const ORIGINAL: number = byteOf("o");
const [HINTS, RELOCATE, TODO] = [..."lrt"].map(byteOf);

/** DRAT: `LITERAL… 0` and `d LITERAL… 0`. In binary, a lemma starts with `a`. */
export const readDrup: Reader = (formula, input, sink, binary) => {
  const scanner = binary ? new BinaryScanner(input) : new WordScanner(input);
  const proof = new UnhintedProof(formula, sink, scanner);
  const literals = new IntBuffer();
  while (scanner.hasWord()) {
    const deletes = binary ? scanner.nextStep("ad") === DELETE : scanner.takes(DELETE);
    scanner.integersToZero(literals);
    if (deletes) proof.delete(literals.view());
    else proof.add(literals.view());
  }
  return proof.outcome();
};

/**
 * FRAT (Baek, Carneiro and Heule, 2021) is DRAT with ids, and with hints where the solver has them:
 * `o ID LITERAL… 0` names an axiom, `a` adds a lemma, perhaps with `l HINT… 0`, and `d` deletes.
 * `r` changes ids. `f` lists what is left at the end, and `t` marks missing hints.
 * Ids serve only the hints, and those are only advice: no lemma is believed for them.
 */
export const readFrat: Reader = (formula, input, sink, binary) => {
  const scanner = binary ? new BinaryScanner(input) : new WordScanner(input);
  const proof = new UnhintedProof(formula, sink, scanner);
  const axiomOf = axiomFinder(formula);
  const ids = new FileIds();
  const [literals, hints] = [new IntBuffer(), new IntBuffer()];

  function readClause(letter: number): void {
    const id = positiveId(scanner, scanner.natural());
    scanner.integersToZero(literals);
    if (letter === ORIGINAL) ids.set(id, axiomOf(literals.view(), scanner.line));
    else if (letter === ADD) ids.set(id, proof.add(literals.view(), knownHints()));
    else if (letter === DELETE) {
      proof.delete(literals.view());
      ids.set(id, 0);
    }
  }

  function knownHints(): Int32Array {
    hints.clear();
    if (scanner.takes(HINTS)) scanner.integersToZero(hints, HINT);
    let known = 0;
    for (let i = 0; i < hints.length; i++) {
      hints.data[known] = ids.get(hints.data[i]);
      if (hints.data[known] !== 0) known++;
    }
    hints.length = known;
    return hints.view();
  }

  function relocate(): void {
    for (let from = scanner.natural(); from !== 0; from = scanner.natural()) {
      const clause = ids.get(from);
      ids.set(from, 0);
      ids.set(positiveId(scanner, scanner.natural()), clause);
    }
  }

  while (scanner.hasWord()) {
    const letter = scanner.nextStep("oadfrt");
    if (letter === RELOCATE) relocate();
    else if (letter === TODO) while (scanner.natural() !== 0);
    else readClause(letter);
  }
  return proof.outcome();
};

/** LRAT: `ID LITERAL… 0 HINT… 0` and `ID d ID… 0`. In binary, `a` or `d` comes first. */
export const readLrat: Reader = (formula, input, sink, binary) => {
  const scanner = binary ? new BinaryScanner(input) : proofScanner(input);
  const proof = new HintedProof(formula, sink, scanner);
  for (let id = 1; id <= formula.clauseCount; id++) proof.name(id, id);
  const [literals, ids] = [new IntBuffer(), new IntBuffer()];
  while (scanner instanceof BinaryScanner ? scanner.hasWord() : scanner.nextLine()) {
    const id =
      scanner instanceof BinaryScanner
        ? binaryStep(scanner, literals, ids)
        : textStep(scanner, literals, ids);
    if (id !== undefined) proof.addByHints(positiveId(scanner, id), literals.view(), ids.view());
    else for (let i = 0; i < ids.length; i++) proof.delete(positiveId(scanner, ids.data[i]));
  }
  return proof.outcome();
};

/** Fills the lists, and gives the id of a lemma, or nothing for a deletion. */
function textStep(scanner: Scanner, literals: IntBuffer, ids: IntBuffer): number | undefined {
  const id = scanner.integer("a clause id");
  const deletes = takes(scanner, DELETE);
  if (!deletes) scanner.integersToZero(LITERAL, literals);
  scanner.integersToZero(HINT, ids);
  scanner.expectLineEnd();
  return deletes ? undefined : id;
}

function binaryStep(
  scanner: BinaryScanner,
  literals: IntBuffer,
  ids: IntBuffer,
): number | undefined {
  const id = scanner.nextStep("ad") === DELETE ? undefined : scanner.integer();
  if (id !== undefined) scanner.integersToZero(literals);
  scanner.integersToZero(ids);
  return id;
}
