// Runs app/precompile.py in Pyodide, whose Python is the one that the bytecode must suit.
import { readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const pyodide = await loadPyodide();
pyodide.FS.mkdir("/stage");
pyodide.FS.mount(pyodide.FS.filesystems.NODEFS, { root: process.argv[2] }, "/stage");
pyodide.runPython(readFileSync(new URL("precompile.py", import.meta.url), "utf8"));
