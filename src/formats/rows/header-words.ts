/** The words that people put above the columns of a list of links. */
import type { Row } from "./sheet.ts";

const MEMBER = "node|agent|vertex|person|robot|sensor|drone|user|player";
const words = (list: string): RegExp => new RegExp(`^(${MEMBER})?(${list})(${MEMBER})?(id|name|label)?$`);
const SOURCE = words(
  "source|src|from|observer|watcher|origin|sender|start|tail|ego|follower|parent|von|quelle|origen|de|who",
);
const TARGET = words(
  "target|tgt|dst|dest|destination|to|observed|observes|observee|watched|watches|sees|neighbou?rs?|sink|receiver|" +
    "recipient|end|head|alter|followee|followed|child|nach|ziel|destino|cible|vers|whom|seen|cansee|linksto",
);
/** A word that may head either end of a link. */
export const NOUN = new RegExp(
  `^(${MEMBER}|peer|friend|contact|col|column|var|endnodes|[uvij])?(id|name|label)?[012ab]?$`,
);
const SUBJECT = new RegExp(`^(${MEMBER}|name|id)+$`);
/** A word that heads the rows' own numbers. */
export const INDEX = /^(|#|id|index|no|row|edge|edgeid|unnamed0)$/;

/** A header's field without its case and punctuation. */
export const plain = (cell: string): string => cell.toLowerCase().replace(/[\s_.:'-]/g, "");

/** The columns that a row names as the two ends of a link, if it does. */
export function namedEnds({ cells }: Row): [number, number] | undefined {
  const keys = cells.slice(0, 50).map(plain);
  const best = (pattern: RegExp, usual: string): number =>
    keys.includes(usual) ? keys.indexOf(usual) : keys.findIndex((key) => pattern.test(key));
  const target = best(TARGET, "target");
  if (target < 0 && keys.length > 2 && keys.slice(1).every((key) => TARGET.test(key.replace(/\d+$/, ""))))
    return [0, 1];
  const source = best(SOURCE, "source");
  if (target >= 0 && source >= 0) return [source, target];
  return target > 0 && SUBJECT.test(keys[target - 1]) ? [target - 1, target] : undefined;
}
