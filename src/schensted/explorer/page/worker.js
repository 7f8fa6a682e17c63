// Runs the package on Pyodide. `make site` puts both beside this file.

async function start() {
  const [{ loadPyodide }, archive] = await Promise.all([
    import("./pyodide/pyodide.mjs"),
    fetch("schensted.zip").then((response) => response.arrayBuffer()),
  ]);
  const python = await loadPyodide({ env: { SCHENSTED_KERNELS: "never" } });
  python.unpackArchive(archive, "zip");
  const { answer } = python.pyimport("schensted.explorer.answer");
  const most = python.pyimport("schensted.explorer.page").MOST_IN_BROWSER;
  return (request) => answer(request, most);
}

const started = start();

self.onmessage = async ({ data }) => {
  try {
    postMessage((await started)(data));
  } catch (error) {
    postMessage({ fault: `Python failed: ${String(error).trim().split("\n").at(-1)}` });
  }
};
