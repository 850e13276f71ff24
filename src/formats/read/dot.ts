/** Graphviz's DOT. Links are the arrows as they would be drawn. */
import { quote } from "../../model/errors.ts";
import { NetworkBuilder, UNDIRECTED } from "./builder.ts";
import { LATER_GRAPHS } from "./declared.ts";
import { keyword, takeAttributes, takeId } from "./dot-words.ts";
import { checkEntries } from "./limits.ts";
import { rejectLine } from "./place.ts";
import { Scanner } from "./scanner.ts";

const [STRICT, GRAPH, SUBGRAPH, DEFAULTS] = ["strict", "(?:di)?graph", "subgraph", "graph|node|edge"].map(keyword);
const ARROW = /->|--/y;

/** A graph or a subgraph. */
interface Scope {
  readonly members: Set<number>;
  readonly subgraphs: Map<string, Scope>;
  /** The `dir` of its edges, where it sets one. */
  dir?: string;
}

const newScope = (): Scope => ({ members: new Set(), subgraphs: new Map() });

class DotReader {
  readonly builder = new NetworkBuilder();
  readonly #scanner: Scanner;
  readonly #remarks = new Set<string>();
  #directed = true;
  #mentions = 0;

  constructor(text: string) {
    this.#scanner = new Scanner(text);
  }

  read(): NetworkBuilder {
    const scanner = this.#scanner;
    scanner.take(STRICT);
    this.#directed = (scanner.take(GRAPH) ?? scanner.expected('"digraph" or "graph"')).toLowerCase() === "digraph";
    if (!this.#directed) this.#remarks.add(UNDIRECTED);
    if (scanner.next !== "{") takeId(scanner, 'the name of the graph or "{"');
    this.#body(newScope(), undefined);
    scanner.take(";");
    if (scanner.take(STRICT) ?? scanner.take(GRAPH)) this.#remarks.add(LATER_GRAPHS);
    else if (!scanner.done) scanner.expected('the end of the file after the graph\'s closing "}"');
    this.builder.notes.push(...this.#remarks);
    return this.builder;
  }

  #body(scope: Scope, outerDir: string | undefined): void {
    const scanner = this.#scanner;
    if (!scanner.take("{")) scanner.expected('"{"');
    scanner.nested(() => {
      while (!scanner.take("}")) {
        if (scanner.take(";")) continue;
        const defaults = scanner.take(DEFAULTS)?.toLowerCase();
        if (!defaults) this.#statement(scope, scope.dir ?? outerDir);
        else if (scanner.next !== "[") scanner.expected(`"[" after the keyword "${defaults}"`);
        else scope.dir = this.#attributes(defaults === "edge") ?? scope.dir;
      }
    });
  }

  /** Takes attribute lists, and gives the `dir` among those of edges. */
  #attributes(ofEdges: boolean): string | undefined {
    const { line } = this.#scanner;
    const attributes = takeAttributes(this.#scanner);
    for (const key of attributes.keys()) if (key !== "dir") this.builder.ignore(key);
    if (attributes.get("style")?.includes("invis")) this.#remarks.add("Invisible nodes and edges count like others.");
    const dir = ofEdges ? attributes.get("dir") : undefined;
    if (!dir) return undefined;
    if (!/^(forward|back|both|none)$/.test(dir)) rejectLine(line, `dir cannot be ${quote(dir)}.`);
    this.#remarks.add('Followed "dir": back turns a link round, and both or none makes it run both ways.');
    return dir;
  }

  #statement(scope: Scope, dir: string | undefined): void {
    const scanner = this.#scanner;
    const first = this.#operand(scope, dir, true);
    if (!first) return;
    const chain = [first];
    for (let { line } = scanner, arrow = scanner.take(ARROW); arrow; arrow = scanner.take(ARROW)) {
      if ((arrow === "->") !== this.#directed) {
        rejectLine(
          line,
          `"${arrow}" belongs in a ${this.#directed ? "graph" : "digraph"}. Change it, or the first word.`,
        );
      }
      chain.push(this.#operand(scope, dir, false) as number[]);
    }
    const drawn = this.#attributes(chain.length > 1) ?? dir ?? (this.#directed ? "forward" : "none");
    chain.slice(1).forEach((heads, at) => {
      for (const tail of chain[at]) {
        for (const head of heads) {
          if (drawn === "back") this.builder.link(head, tail);
          else this.builder.link(tail, head, drawn !== "forward");
        }
      }
    });
  }

  /** The nodes of a subgraph or of a list. Nothing, if the statement turns out to be `key = value`. */
  #operand(scope: Scope, dir: string | undefined, startsStatement: boolean): number[] | undefined {
    const scanner = this.#scanner;
    let nodes: number[] = [];
    if (scanner.next === "{" || scanner.take(SUBGRAPH)) {
      const name = scanner.next === "{" ? undefined : takeId(scanner, 'the name of the subgraph or "{"');
      const inner = (name !== undefined && scope.subgraphs.get(name)) || newScope();
      if (name !== undefined) scope.subgraphs.set(name, inner);
      this.#body(inner, dir);
      nodes = [...inner.members];
      this.#mentions += nodes.length;
      checkEntries(this.#mentions);
    } else {
      do {
        const { line } = scanner;
        const id = takeId(scanner, startsStatement ? 'a node or "}"' : "a node after the arrow");
        if (startsStatement && nodes.length === 0 && scanner.take("=")) {
          takeId(scanner, `a value for ${quote(id)}`);
          this.builder.ignore(id);
          return undefined;
        }
        nodes.push(this.builder.agent(id, line));
        while (scanner.take(":")) takeId(scanner, 'a port after ":"');
      } while (scanner.take(","));
    }
    for (const node of nodes) scope.members.add(node);
    // A copy has no spare room, which matters in a long chain.
    return nodes.slice();
  }
}

export const readDot = (text: string): NetworkBuilder => new DotReader(text).read();
