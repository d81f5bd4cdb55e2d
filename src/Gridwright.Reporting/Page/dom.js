// Makes elements. Text is always set as text, never parsed.

/** @typedef {Node | string | null | undefined | false} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {string} classes @param {Child[]} children
 */
export function element(tag, classes, ...children) {
  const made = document.createElement(tag);
  if (classes) made.className = classes;
  for (const child of children) if (child) made.append(child);
  return made;
}

/** @param {string} classes @param {() => void} onClick @param {Child[]} children */
export function button(classes, onClick, ...children) {
  const made = element("button", classes, ...children);
  made.addEventListener("click", onClick);
  return made;
}

/**
 * A labelled list to choose from; nothing where there is no choice.
 * @param {string} label @param {string[]} options @param {number} chosen @param {(index: number) => void} onChoose
 */
export function choice(label, options, chosen, onChoose) {
  if (options.length < 2) return null;
  const select = element("select", "");
  for (const option of options) select.append(element("option", "", option));
  select.name = label.toLowerCase();
  select.selectedIndex = chosen;
  select.addEventListener("change", () => onChoose(select.selectedIndex));
  return element("label", "", label, select);
}

/** @param {string} text */
export const remark = (text) => element("p", "lead wide", text);

/** Joins the sentences that apply. @param {(string | false | undefined)[]} all */
export const sentences = (...all) => all.filter(Boolean).join(" ");
