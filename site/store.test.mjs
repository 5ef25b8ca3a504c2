// The reader's storage, on pages that share one localStorage as those on a disk or a server do.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { URL } from "node:url";
import { runInNewContext } from "node:vm";

const script = readFileSync(new URL("theme/scripts/store.js", import.meta.url), "utf8");

function newStorage(entries = {}) {
  const items = new Map(Object.entries(entries));
  return { getItem: (k) => items.get(k) ?? null, setItem: (k, v) => items.set(k, v), removeItem: (k) => items.delete(k) };
}

function open(localStorage, address, dataset) {
  const scope = { localStorage, URL, location: new URL(address), document: { body: { dataset } } };
  return runInNewContext(`${script};readerStore`, scope);
}

test("a book's pages and languages share entries, and no other book sees them", () => {
  const storage = newStorage();
  open(storage, "file:///books/one/part/a.html", { root: "../" }).write("k", 1);
  assert.equal(open(storage, "file:///books/one/uk/part/a.html", { root: "../", top: "../../" }).read("k"), 1);
  assert.equal(open(storage, "file:///books/one/index.html?q#h", { root: "" }).read("k"), 1);
  assert.equal(open(storage, "file:///books/two/part/a.html", { root: "../" }).read("k"), undefined);
  assert.equal(open(storage, "file:///books/one/part/index.html", { root: "" }).read("k"), undefined);
  assert.equal(open(storage, "file://server/books/one/index.html", { root: "" }).read("k"), undefined);
});

test("the working that an earlier book stored is found, and stays removed", () => {
  const storage = newStorage({ "fitbook-working:/one/a.html:joint": '{"ES":"25"}' });
  const store = open(storage, "file:///one/a.html", { root: "", page: "a.html" });
  assert.equal(store.read("working:a.html:joint").ES, "25");
  store.write("working:a.html:joint", undefined);
  assert.equal(store.read("working:a.html:joint"), undefined);
});

test("without storage an entry lasts as long as the page", () => {
  const store = open(undefined, "file:///one/a.html", { root: "" });
  assert.equal(store.write("k", "typed"), false);
  assert.equal(store.read("k"), "typed");
  store.write("k", undefined);
  assert.equal(store.read("k"), undefined);
});
