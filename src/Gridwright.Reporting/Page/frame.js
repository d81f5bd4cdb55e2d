// What every page shares: a heading, a bar with links and filters, and sections that are drawn again when a filter changes.
import { element } from "#dom";
import { replace } from "#plot";

/**
 * @typedef {(HTMLElement | null | undefined | false)[]} Content
 * @typedef {{ section: Section, grid: HTMLElement, link: HTMLElement, holder: HTMLElement }} Part
 * @typedef {object} Section
 * @property {string} link Its short name in the bar.
 * @property {string} title
 * @property {(redraw: () => void) => Content | Promise<Content>} content A section without content is hidden.
 */

/** Lets the browser paint; unlike a timer, this is not slowed down in a tab at the back. */
const breathe = () =>
  new Promise((resume) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = resume;
    channel.port2.postMessage(null);
  });

/** Widens each half-width figure that has no neighbour. @param {HTMLElement[]} content */
function fillRows(content) {
  for (let i = 0; i < content.length; i++) {
    if (content[i].classList.contains("wide")) continue;
    if (content[i + 1] && !content[i + 1].classList.contains("wide")) i++;
    else content[i].classList.add("wide");
  }
  return content;
}

/**
 * Draws a page. While it is at work the body's data-state is "drawing", and then "ready" or "failed".
 * @param {object} page
 * @param {string} page.kind
 * @param {string} page.title
 * @param {import("#dom").Child[]} page.heading
 * @param {(redraw: () => void) => import("#dom").Child[]} page.filters
 * @param {Section[]} page.sections
 * @param {string} page.footer
 */
export function show({ kind, title, heading, filters, sections, footer }) {
  const parts = sections.map((section) => {
    const [grid, link] = [element("div", "grid"), element("a", "", section.link)];
    const holder = element("section", "", element("h2", "", section.title), grid);
    holder.id = section.link.toLowerCase().replaceAll(" ", "-");
    holder.hidden = true;
    link.href = `#${holder.id}`;
    return { section, grid, link, holder };
  });
  const controls = element("div", "controls");
  document.title = `${title} – ${kind}`;
  document.body.append(
    element("header", "", element("p", "kicker", kind), element("h1", "", title), ...heading),
    sections.length < 2 ? "" : element("div", "bar", element("div", "", element("nav", "", ...parts.map((part) => part.link)), controls)),
    element("main", "", ...parts.map((part) => part.holder)),
    element("footer", "", footer),
  );

  /** @type {Set<Part>} */
  const stale = new Set();
  let hasFailed = false;

  /** @param {Part} part */
  async function draw(part) {
    try {
      const content = (await part.section.content(() => void redraw([part]))).filter((item) => !!item);
      part.holder.hidden = part.link.hidden = !content.length;
      await replace(part.grid, fillRows(content));
    } catch (error) {
      // Figures of an earlier choice must not stay under the new one.
      hasFailed = true;
      part.holder.hidden = false;
      part.grid.replaceChildren(element("p", "verdict bad wide", `This section cannot be drawn: ${String(error)}`));
      console.error(error);
    }
  }

  /** @param {Part[]} some */
  async function redraw(some) {
    const focused = document.activeElement?.getAttribute("name");
    if (some === parts) controls.replaceChildren(...filters(() => void redraw(parts)).filter((control) => control instanceof Node));
    for (const part of some) stale.add(part);
    if (document.body.dataset.state === "drawing") return;
    document.body.dataset.state = "drawing";
    for (const part of stale) {
      stale.delete(part);
      await draw(part);
      if (focused && document.activeElement === document.body) document.getElementsByName(focused)[0]?.focus({ preventScroll: true });
      await breathe();
    }
    document.body.dataset.state = hasFailed ? "failed" : "ready";
  }

  addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((details) => (details.open = true)));
  return redraw(parts);
}
