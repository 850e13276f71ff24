/** XML, with the nesting limit and the lines of faults. The parser loads no DTD and expands no custom entity. */
import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { checkElements, FILE_LIMITS, TOO_DEEP } from "./limits.ts";
import { countLineEnds, lineAt, rejectLine } from "./place.ts";

export interface XmlFile {
  readonly root: XmlElement;
  /** The line on which an element starts. It is quick when elements are asked for in the file's order. */
  lineOf(element: XmlElement): number;
}

const SKIPPED: Readonly<Record<string, string>> = { "<!--": "-->", "<![CDATA[": "]]>", "<?": "?>" };

/** The parser recurses and builds a tree, so the depth and the number of elements are measured before it runs. */
function checkShape(text: string): void {
  const marks = /<!--|<!\[CDATA\[|<\?|<!|<\/|<|\/>|>|["']/g;
  let depth = 0;
  let elements = 0;
  let inTag = false;
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    const [mark] = match;
    const end = inTag && (mark === '"' || mark === "'") ? mark : SKIPPED[mark];
    if (end) {
      const found = text.indexOf(end, marks.lastIndex);
      if (found < 0) return;
      marks.lastIndex = found + end.length;
    } else if (mark === "<" && ++depth > FILE_LIMITS.nesting) rejectLine(lineAt(text, match.index), TOO_DEEP);
    else {
      if (mark === "</" || (mark === "/>" && inTag)) depth = Math.max(0, depth - 1);
      inTag = mark === "<";
      if (inTag) checkElements(++elements, text.length);
    }
  }
}

export function parseXmlFile(whole: string): XmlFile {
  checkShape(whole);
  const text = whole.trimStart();
  const firstLine = lineAt(whole, whole.length - text.length);
  let [offset, line] = [0, firstLine];
  const lineOf = ({ start }: XmlElement): number => {
    line += countLineEnds(text, offset, start) - countLineEnds(text, start, offset);
    offset = start;
    return line;
  };
  try {
    return { root: parseXml(text, { includeOffsets: true }).root as XmlElement, lineOf };
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.split(" (line ")[0].slice(0, 200);
    return rejectLine(firstLine + error.line - 1, `This is not well-formed XML. ${cause}.`);
  }
}

/** An element's name without its namespace prefix. */
export const localName = ({ name }: XmlElement): string => name.slice(name.indexOf(":") + 1);

export const childElements = ({ children }: XmlElement, name?: string): XmlElement[] =>
  children.filter((child): child is XmlElement => child instanceof XmlElement && (!name || localName(child) === name));

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", apos: "'", gt: ">", lt: "<", quot: '"' };

/** Text with its character references and the five entities of XML replaced. */
export function unescaped(text: string): string {
  return text.replace(/&(?:#(\d{1,7}|x[\da-fA-F]{1,6})|(amp|apos|gt|lt|quot));/g, (whole, code, name) => {
    if (name) return ENTITIES[name];
    return Number(`0${code}`) <= 0x10ffff ? String.fromCodePoint(Number(`0${code}`)) : whole;
  });
}
