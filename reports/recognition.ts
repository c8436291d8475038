const ENDS_LENGTH = 2000;

const OPENINGS = [
  /^## docproof: (passed|failed|\d+ runs?)\n/,
  /^::(error|warning|notice) (file|title)=/,
  /^<\?xml [^>]*>\s*<testsuites\b/,
  /^<!doctype html>[^]*<title>[^<]*docproof/i,
  /^\{\s*"\$schema": "[^"]*sarif/,
  /^\{"meta":\{/,
  /^<svg [^>]*class="docproof"/,
];
const CLOSINGS = [/\d+ page errors?, \d+ warnings?\n*$/, /: \d+ scenarios?: \d+ passed .*\n*$/];

function isResult(text: string): boolean {
  return (
    text.startsWith('{\n') && /^ {2}"schemaVersion": \d+/m.test(text) && /^ {2}"(scenarios|results)": \[/m.test(text)
  );
}

/** Whether docproof wrote this text as a report, of any kind. Such a file may be replaced by the next. */
export function isReportText(text: string): boolean {
  const [start, end] = [text.slice(0, ENDS_LENGTH), text.slice(-ENDS_LENGTH)];
  return (
    isResult(text) || OPENINGS.some((opening) => opening.test(start)) || CLOSINGS.some((closing) => closing.test(end))
  );
}
