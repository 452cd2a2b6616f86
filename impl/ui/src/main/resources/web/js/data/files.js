/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Turns the files that an operator drops into text. */

const MOST_BYTES = 64 * 2 ** 20;

/**
 * Decodes by the first that applies: a byte-order mark, the zero bytes of UTF-16, an XML declaration, UTF-8, and
 * Windows-1252.
 *
 * @param {File} file
 * @returns {Promise<{text: string, warnings: string[]}>}
 */
export async function decode(file) {
  if (file.size > MOST_BYTES) {
    throw new Error(`${file.name} is larger than 64 MiB.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const warnings = [];
  let text;
  try {
    text = new TextDecoder(encodingOf(bytes), {fatal: true}).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
    warnings.push(`${file.name} is not UTF-8, and was read as Windows-1252; check names with accents`);
  }
  if (text.includes('\0')) {
    throw new Error(`${file.name} is not text. Save a workbook as CSV, and unpack an archive.`);
  }
  return {text, warnings};
}

/** @param {Uint8Array} bytes */
function encodingOf(bytes) {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe || first > 0 && second === 0) {
    return 'utf-16le';
  }
  if (first === 0xfe && second === 0xff || first === 0 && second > 0) {
    return 'utf-16be';
  }
  return /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1] ?? 'utf-8';
}

/**
 * Tells whether a file holds demands, by its name or its first line.
 *
 * @param {File} file
 */
export async function holdsDemands(file) {
  const firstLine = (await file.slice(0, 1000).text()).replaceAll('\0', '').split('\n')[0];
  return /demand|matrix/i.test(file.name) || /^DEMANDS|(^|[,;\t|])\W*(demand|traffic)\b/i.test(firstLine);
}
