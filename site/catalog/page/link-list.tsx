import { Fragment, type JSX } from "preact";

/** Links for the middle of a sentence: "a, b and c". */
export function LinkList({ links }: { readonly links: readonly { href: string; text: string }[] }): JSX.Element {
  return (
    <>
      {links.map(({ href, text }, at) => (
        <Fragment key={text}>
          {at > 0 && (at < links.length - 1 ? ", " : " and ")}
          <a href={href}>{text}</a>
        </Fragment>
      ))}
    </>
  );
}
