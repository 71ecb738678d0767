/** Resolution trees with lemmas, version 1. The reader judges the syntax only. */
import { InputError } from "../../cdcl-model/errors.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import { ByteWriter, type Output, oneLine } from "../../io/byte-writer.js";
import { readVersion1 } from "../../io/header.js";
import type { Input } from "../../io/input.js";
import { byteOf, quoted, Scanner } from "../../io/scanner.js";
import { LemmaTree, type LemmaTreeStep } from "./lemma-tree.js";

const COMMENT = byteOf("c");

/** Reads a tree with lemmas in the format `p rtl 1`. `checkLemmaTree` judges it. */
export function readLemmaTree(input: Input): LemmaTree {
  const scanner = new Scanner(input);
  if (!nextData(scanner)) throw new InputError('the file ends before the header "p rtl 1"');
  readVersion1(scanner, "rtl", "trees");
  const tree = new LemmaTree();
  const literals = new IntBuffer();
  for (let previous = "p"; nextData(scanner); ) {
    const word = String.fromCharCode(scanner.peek());
    if (!"alrk".includes(word) || scanner.letter() === 0) {
      scanner.fail(`a line starts with a, l, r, k or c, not with ${quoted(scanner.word())}`);
    }
    if (word === "a") tree.add({ kind: "axiom", id: lastId(scanner) }, scanner.line);
    else if (word === "l") tree.add({ kind: "lemma", id: lastId(scanner) }, scanner.line);
    else if (word === "r") tree.add(readStep(scanner, literals), scanner.line);
    else if (previous === "r") tree.keepLast(lastId(scanner));
    else scanner.fail("a k line must follow the r line whose clause it keeps");
    previous = word;
  }
  return tree;
}

function readStep(scanner: Scanner, literals: IntBuffer): LemmaTreeStep {
  const pivot = scanner.integer("the pivot");
  if (pivot === 0) scanner.fail("a step starts with its pivot, which cannot be 0");
  scanner.integersToZero("a literal or the 0 that ends the clause", literals);
  scanner.expectLineEnd();
  return { kind: "step", pivot, clause: literals.view() };
}

function lastId(scanner: Scanner): number {
  const id = scanner.integer("a clause id");
  if (id < 1) scanner.fail(`clause ids start at 1, so ${id} is none`);
  scanner.expectLineEnd();
  return id;
}

function nextData(scanner: Scanner): boolean {
  while (scanner.nextLine()) if (scanner.peek() !== COMMENT) return true;
  return false;
}

/** Writes a tree with lemmas in the format `p rtl 1`, one node a line. */
export function writeLemmaTree(
  tree: LemmaTree,
  output: Output,
  comments: readonly string[] = [],
): void {
  const writer = new ByteWriter(output);
  const start = (letter: string, value: number): void => {
    writer.text(`\n${letter} `);
    writer.integer(value);
  };
  writer.text("p rtl 1");
  for (const comment of comments) writer.text(`\nc ${oneLine(comment)}`);
  for (const node of tree.nodes()) {
    if (node.kind !== "step") {
      start(node.kind === "axiom" ? "a" : "l", node.id);
      continue;
    }
    start("r", node.pivot);
    writer.text(" ");
    writer.integersAndZero(node.clause);
    if (node.keptAs !== undefined) start("k", node.keptAs);
  }
  writer.text("\n");
  writer.flush();
}
