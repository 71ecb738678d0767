import type { Formula } from "../../../cdcl-model/formula.js";
import { IntBuffer } from "../../../cdcl-model/int-buffer.js";
import type { Input } from "../../../io/input.js";
import type { Scanner } from "../../../io/scanner.js";
import type { LemmaSink } from "../lemma-sink.js";
import { HintedProof } from "../rup/hinted.js";
import type { LeftOut } from "../rup/redundancy.js";
import { BinaryScanner, DELETE } from "./binary.js";
import { HINT, LITERAL, positiveId, proofScanner, takes } from "./text.js";

/** LRAT: `ID LITERAL… 0 HINT… 0` and `ID d ID… 0`. In binary, `a` or `d` comes first. */
export function readLrat(
  formula: Formula,
  input: Input,
  sink: LemmaSink,
  binary: boolean,
): LeftOut | undefined {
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
}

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
