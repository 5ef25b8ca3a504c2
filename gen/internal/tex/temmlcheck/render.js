// Reads a JSON list of formulas and prints the list of Temml's MathML for them.
import { readFileSync } from "node:fs";
import temml from "temml";

const formulas = JSON.parse(readFileSync(0, "utf8"));
const options = { displayMode: true, throwOnError: true, wrap: "none" };
console.log(JSON.stringify(formulas.map((formula) => temml.renderToString(formula, options))));
