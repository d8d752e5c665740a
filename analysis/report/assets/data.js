"use strict";
// These read a figure's datasets, group their rows and save them as CSV.

/** Each dataset has `name`, `columns` and `rows` as the page holds them, and the rows as objects in `records`. */
function readDatasets(figure) {
  return JSON.parse(figure.querySelector("script").textContent).map((dataset) => ({
    ...dataset,
    records: dataset.rows.map((row) => Object.fromEntries(dataset.columns.map((name, i) => [name, row[i]]))),
  }));
}

/** Returns pairs of a value and its records, in the order first met. */
function groupBy(records, column) {
  const groups = new Map();
  for (const record of records) {
    if (!groups.has(record[column])) groups.set(record[column], []);
    groups.get(record[column]).push(record);
  }
  return [...groups];
}

function distinct(records, column) {
  return [...new Set(records.map((record) => record[column]))];
}

function largest(numbers) {
  return numbers.reduce((a, b) => Math.max(a, b), -Infinity);
}

/** A spreadsheet must not read a user's name as a formula. A plain number is safe as it is. */
function csvCell(cell) {
  if (typeof cell !== "string") return cell ?? "";
  const isFormula = /^\s*[=+\-@]|^[\t\r]/.test(cell) && !/^-\d+(\.\d+)?$/.test(cell);
  const text = isFormula ? `'${cell}` : cell;
  return /[",;\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function csvText({ columns, rows }) {
  const text = [columns, ...rows].map((row) => `${row.map(csvCell).join(",")}\n`).join("");
  // Excel needs a byte-order mark to read anything beyond ASCII.
  return /[^\x00-\x7f]/.test(text) ? `\ufeff${text}` : text;
}

function download(dataset) {
  const address = URL.createObjectURL(new Blob([csvText(dataset)], { type: "text/csv" }));
  Object.assign(document.createElement("a"), { href: address, download: `${dataset.name}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60000);
}

function shownNumber(value, digits = 4) {
  return value.toLocaleString("en-US", { maximumSignificantDigits: digits });
}

function shownDollars(value) {
  return value.toLocaleString("en-US", { style: "currency", currency: "USD" });
}
