const PAINT = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray", "stroke-dashoffset", "opacity"];
const TYPE = ["font-size", "font-weight", "font-style", "text-anchor"];
const MARGIN = 8;

/** Characters that a name may hold and XML may not. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** A drawing as a file for a paper: in the light colours, on white, with every style written out as an attribute. */
export function standaloneSvg(svg: SVGSVGElement): string {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  for (const target of copy.querySelectorAll("[data-pick]")) target.remove();
  const stage = document.createElement("div");
  stage.className = "light-scheme";
  stage.hidden = true;
  stage.append(copy);
  svg.after(stage);
  const shapes = [...copy.querySelectorAll("path, line, polyline, polygon, rect, circle, ellipse, text, tspan")];
  const styles = shapes.map((shape) => {
    const style = getComputedStyle(shape);
    const names = shape instanceof SVGTextContentElement ? [...PAINT, ...TYPE] : PAINT;
    return names.map((name) => [name, style.getPropertyValue(name)]);
  });
  stage.remove();

  for (const element of [copy, ...copy.querySelectorAll("*")]) {
    for (const name of ["class", "style", ...PAINT]) element.removeAttribute(name);
  }
  shapes.forEach((shape, at) => {
    for (const [name, value] of styles[at]) shape.setAttribute(name, value);
  });

  const box = svg.viewBox.baseVal;
  const frame = {
    x: box.x - MARGIN,
    y: box.y - MARGIN,
    width: box.width + 2 * MARGIN,
    height: box.height + 2 * MARGIN,
  };
  const paper = document.createElementNS(svg.namespaceURI, "rect");
  for (const [name, value] of Object.entries({ ...frame, fill: "#fff" })) paper.setAttribute(name, String(value));
  copy.prepend(paper);
  copy.setAttribute("viewBox", Object.values(frame).join(" "));
  copy.setAttribute("width", String(frame.width));
  copy.setAttribute("height", String(frame.height));
  copy.setAttribute("font-family", "Helvetica, Arial, sans-serif");
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(copy).replace(NOT_XML, "\ufffd")}\n`;
}
