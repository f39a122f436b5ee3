// A result is `{ file, name, failure }`, where `failure` is the message of a test that failed.

/** Each error that tsc printed, as a failed test named for its line. */
export function readTypeErrors(output) {
  return Array.from(output.matchAll(/^(\S+)\((\d+),\d+\): error (.*)/gm), ([, file, line, failure]) => ({
    file,
    name: `line ${line}`,
    failure,
  }));
}

function covers({ file, test }, result) {
  return file === result.file && (test instanceof RegExp ? test.test(result.name) : test === result.name);
}

/** Sorts results by the excuses. An excuse that covers no failure is needless, and would hide a later one. */
export function judge(results, excuses) {
  const failed = results.filter(({ failure }) => failure !== undefined);
  const broken = failed.filter((result) => !excuses.some((excuse) => covers(excuse, result)));
  return {
    passed: results.length - failed.length,
    excused: failed.length - broken.length,
    broken,
    needless: excuses.filter((excuse) => !failed.some((result) => covers(excuse, result))),
  };
}

/** A file's text with an amendment made. It must fit one place, so that it changes no more than it says. */
export function amended(text, { file, from, to }) {
  const parts = text.split(from);
  if (parts.length !== 2) throw new Error(`An amendment fits ${parts.length - 1} places in ${file}, not one: ${from}`);
  return parts.join(to);
}
