/** Between a question and the fields that show it. It brings in zod, so the page imports it lazily. */
import * as z from "zod";
import { plural } from "../../../src/formats/display.ts";
import { InputError, reject } from "../../../src/model/errors.ts";
import type { FamilySpec } from "../../../src/model/families.ts";
import type { NAMED_RULES } from "../../../src/model/forms.ts";
import { buildNetwork, countLinks } from "../../../src/model/network.ts";
import { parse } from "../../../src/model/parse.ts";
import { networkSchema, type WelfareSpec, welfareSchema } from "../../../src/model/request.ts";
import { robustnessRequestSchema } from "../../../src/studies/robustness/schema.ts";
import { decodeFragment } from "../../client/link.ts";
import { readForm, readNumber, type Texts, textsOf } from "../../components/problem-form/fields.ts";
import type { Question } from "./study.ts";

/** `given` stands for the network or the tables of the question that was opened, where no field could hold them. */
export interface Form {
  readonly given: Question;
  readonly givenName: string | null;
  readonly network: FamilySpec["type"] | "given";
  readonly welfare: WelfareSpec["type"];
  readonly utility: (typeof NAMED_RULES)[number] | "optimal" | "given";
  readonly failures: Question["failures"];
  /** The numbers of the network and the welfare, `order` and `upTo`, as typed. */
  readonly texts: Texts;
}

const BLANK = {
  agents: "8",
  rows: "3",
  columns: "3",
  affected: "1",
  exponent: "0.5",
  probability: "0.5",
  cap: "2",
  values: "",
};

/** Names with commas between them, or as JSON if that would not give the same names back. */
function orderText(order: Question["order"] = []): string {
  return order.some((name) => /,|^[\s[]|\s$/.test(String(name))) ? JSON.stringify(order) : order.join(", ");
}

function readOrder(text: string): string[] {
  if (!text.trim().startsWith("["))
    return text
      .split(",")
      .map((name) => name.trim())
      .filter(Boolean);
  try {
    return JSON.parse(text);
  } catch {
    reject("order", 'Write names with commas between them, or a list in JSON such as ["a", "b"].');
  }
}

export function formOf(question: Question): Form {
  const { network, welfare, utility, failures, order, upTo } = question;
  const spelt = network.type === "graph" || network.type === "classes" || network.type === "positions";
  return {
    given: question,
    givenName: spelt ? plural(buildNetwork(network).agents.length, "agent") : null,
    network: spelt ? "given" : network.type,
    welfare: welfare.type,
    utility:
      utility?.type === "table" || utility?.type === "custom" || utility?.type === "formula"
        ? "given"
        : (utility?.type ?? "optimal"),
    failures,
    texts: {
      ...BLANK,
      ...(!spelt && textsOf(network)),
      ...textsOf(welfare),
      order: orderText(order),
      upTo: `${upTo ?? ""}`,
    },
  };
}

export function questionOf({ given, network, welfare, utility, failures, texts }: Form): Question {
  const inTurn = failures !== "links";
  return {
    ...(network === "given"
      ? { network: given.network, positions: given.positions }
      : { network: readForm("network", networkSchema, { type: network, texts }) }),
    welfare: readForm("welfare", welfareSchema, { type: welfare, texts }),
    ...(utility !== "optimal" && { utility: utility === "given" ? given.utility : { type: utility } }),
    failures,
    ...(inTurn && texts.order.trim() !== "" && { order: readOrder(texts.order) }),
    ...(inTurn && texts.upTo.trim() !== "" && { upTo: readNumber(texts.upTo, "upTo") }),
  };
}

const questionSchema = z
  .strictObject(robustnessRequestSchema.shape)
  .partial({ failures: true })
  .extend({ positions: z.array(z.tuple([z.number(), z.number()])).optional() });

/** Up to this many links, a drawing can show what each one costs. */
const MOST_LINKS = 100;

/** The question in an address. The designer's addresses name no failures, so those that suit the network are chosen. */
export function readQuestion(fragment: string): Question {
  const json = decodeFragment(fragment);
  try {
    const question = parse(questionSchema, json) as Question;
    const links = countLinks(buildNetwork(question.network));
    return { ...question, failures: question.failures ?? (links > 0 && links <= MOST_LINKS ? "links" : "blind") };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reject("", `This link holds no study that Sightline can read. ${error.message}`);
  }
}
