/** What kthlist and the DIMACS edge format share: comments, and the vertices 1…n. */

import { byteOf, quoted, Scanner } from "../../../io/scanner.js";
import { checkVertexCount, type Point } from "../../dag.js";
import type { Edge, GraphFile } from "./graph-file.js";

const COMMENTS = [byteOf("c"), byteOf("C")];
const COORD = /^c\s+coord\s+(\d+)\s*:\s*\(([^,]+),([^,]+)\)$/i;

export class NumberedScanner extends Scanner {
  private size = 0;
  private readonly coordinates = new Map<number, Point>();

  /** Moves to the next line that is no comment. */
  nextData(): boolean {
    while (this.nextLine()) {
      if (!COMMENTS.includes(this.peek())) return true;
      const [, vertex, x, y] = (COORD.exec(this.comment()) ?? []).map(Number);
      if (Number.isFinite(x + y)) this.coordinates.set(vertex, [x, y]);
    }
    return false;
  }

  vertexCount(): void {
    this.size = this.integer("the number of vertices");
    if (this.size < 0) this.fail(`${this.size} is not a number of vertices`);
    this.onThisLine(() => checkVertexCount(this.size));
  }

  /** The index, from 0, of the vertex that `word` numbers. */
  indexOf(word: string): number {
    if (!/^\d+$/.test(word)) this.fail(`expected a vertex, but found ${quoted(word)}`);
    const vertex = Number(word);
    if (vertex < 1 || vertex > this.size) {
      this.fail(`there is no vertex ${vertex}: the vertices are 1 to ${this.size}`);
    }
    return vertex - 1;
  }

  vertex(): number {
    return this.atLineEnd() ? this.expected("a vertex") : this.indexOf(this.word());
  }

  graph(edges: readonly Edge[], directed: boolean | undefined): GraphFile {
    const names = Array.from({ length: this.size }, (_, index) => String(index + 1));
    const positions = names.map((_, index) => this.coordinates.get(index + 1));
    const placed = positions.every((position) => position !== undefined);
    return placed && this.size > 0
      ? { names, edges, directed, positions }
      : { names, edges, directed };
  }
}
