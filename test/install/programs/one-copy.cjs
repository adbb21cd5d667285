// Prints whether each specifier gives the same ClosedError by `require` as by `import`.
(async () => {
  for (const specifier of process.argv.slice(2)) {
    console.log(require(specifier).ClosedError === (await import(specifier)).ClosedError);
  }
})();
