// node hosts.cjs FOLDER SYSTEM FILE...
// Loads the files into one of the systems under FOLDER/node_modules, and prints
// the atom that judged/1 gives.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");

async function inSwipl(home, texts) {
  const swipl = await require(home)({ arguments: ["-q"] });
  texts.forEach((text, index) => {
    swipl.FS.writeFile(`/${index}.pl`, text);
    swipl.prolog.query(`consult('/${index}.pl')`).once();
  });
  return swipl.prolog.query("judged(Text)").once().Text;
}

async function inOther(home, texts) {
  const manifest = JSON.parse(readFileSync(join(home, "package.json")));
  const library = await import(pathToFileURL(join(home, manifest.module ?? manifest.main)));
  await (library.init ?? library.load)();
  const prolog = new library.Prolog();
  for (const text of texts) await prolog.consultText(text);
  // Trealla can raise a false error if it yields while goals wake.
  const result = await prolog.queryOnce("judged(Text).", { autoyield: 0 });
  const text = (result?.bindings ?? result?.answer)?.Text;
  if (result?.stderr) console.log(`warning: ${result.stderr}`);
  return text?.value ?? text?.functor ?? JSON.stringify(result);
}

const [folder, system, ...files] = process.argv.slice(2);
const run = system === "swipl-wasm" ? inSwipl : inOther;
run(join(folder, "node_modules", system), files.map((file) => readFileSync(file, "utf8")))
  .then((text) => console.log(text));
