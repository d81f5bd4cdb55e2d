// Unpacks the data that HtmlPage.cs put into the page.

/** @type {Map<string, Promise<Uint8Array>>} */
const unpacked = new Map();

/** @param {string} base64 */
async function inflate(base64) {
  const text = atob(base64);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  return new Uint8Array(await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer());
}

/** The bytes of an attachment; null if it was left out. @param {string} name */
export async function bytesOf(name) {
  const holder = document.getElementById(name);
  if (!holder) return null;
  const bytes = unpacked.get(name) ?? inflate(holder.textContent ?? "");
  unpacked.set(name, bytes);
  return bytes;
}

/** @param {string} name @returns {Promise<unknown>} */
export async function jsonOf(name) {
  const bytes = await bytesOf(name);
  if (!bytes) throw new Error(`The page has no attachment '${name}'.`);
  return JSON.parse(new TextDecoder().decode(bytes));
}

/** The sheets of an attachment (Sheet.cs), each as a list of objects. A blank is NaN. @param {string} name */
export async function sheetsOf(name) {
  const sheets = /** @type {Record<string, [string, ...(string | number | null)[][]]>} */ (await jsonOf(name));
  return Object.fromEntries(
    Object.entries(sheets).map(([sheet, [header, ...rows]]) => {
      const columns = header.split(" ");
      return [
        sheet,
        rows.map((cells) => {
          /** @type {Record<string, unknown>} */
          const row = {};
          for (let i = 0; i < columns.length; i++) row[columns[i]] = cells[i] ?? NaN;
          return row;
        }),
      ];
    }),
  );
}
