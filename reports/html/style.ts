const COLOURS = `
:root {
  color-scheme: light dark;
  --page: #ffffff; --panel: #f4f6f8; --rule: #d5dae0; --ink: #1b2129; --quiet: #586170; --link: #0a58ca;
  --verified: #17753a; --only-ran: #6cbf8b; --failed: #cf2a32; --errored: #8b3fc4; --unsupported: #d99a0b; --skipped: #a9b1bc;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12161c; --panel: #1c222b; --rule: #343d49; --ink: #e4e9ef; --quiet: #9aa5b3; --link: #79b2ff;
    --verified: #3fc06c; --only-ran: #2b7548; --failed: #f6656b; --errored: #bd88f2; --unsupported: #e2b03c; --skipped: #566070;
  }
}
.verified { --hue: var(--verified); } .only-ran { --hue: var(--only-ran); } .failed { --hue: var(--failed); }
.errored { --hue: var(--errored); } .unsupported { --hue: var(--unsupported); } .skipped { --hue: var(--skipped); }
`;

const TEXT = `
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { max-width: 72rem; margin: 0 auto; padding: 1.5rem; background: var(--page); color: var(--ink); font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.5rem; line-height: 1.25; }
h2 { margin: 1.8rem 0 .6rem; font-size: 1.1rem; scroll-margin-top: .8rem; }
h2:focus-visible { outline: none; }
h3 { margin: .8rem 0 .2rem; font-size: .95rem; }
h4 { margin: 1rem 0 .3rem; font-size: .92rem; }
h4 .place { display: block; font-weight: normal; }
h5 { margin: .4rem 0 .2rem; color: var(--quiet); font-size: .8rem; }
p { margin: .4rem 0; }
a { color: var(--link); text-decoration: none; }
a:hover { text-decoration: underline; }
summary, button { cursor: pointer; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
code, pre, .place { font: .83rem/1.45 ui-monospace, Menlo, Consolas, monospace; }
.quiet, .place, .why, .product { color: var(--quiet); }
.notice { padding: .6rem .9rem; border-left: 4px solid var(--hue, var(--unsupported)); background: var(--panel); }
.notice:empty, .why:empty, [open] > summary .why { display: none; }
.badge { white-space: nowrap; }
.badge::before { content: ""; display: inline-block; width: .7em; height: .7em; margin-right: .45em; border-radius: 50%; background: var(--hue); }
.rest > summary, .example > summary { width: fit-content; color: var(--link); font-size: .88rem; }
.rest > summary { margin-top: .5rem; }
`;

const OVERVIEW = `
.product { margin: 0; font-size: .85rem; }
.verdict { padding: .8rem 1.1rem; border-left: 6px solid var(--hue); border-radius: 4px; background: color-mix(in srgb, var(--hue) 9%, var(--page)); }
.verdict .quiet { margin-bottom: 0; font-size: .88rem; }
.verdict b { color: var(--hue); }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr)); gap: .8rem; margin-top: 1rem; }
.cards h2 { margin: 0; font-size: 1rem; }
.cards p { font-size: .88rem; }
.cards .bar { margin: .5rem 0; }
nav { display: flex; flex-wrap: wrap; gap: .1rem 1.1rem; font-size: .88rem; }
.totals { display: grid; grid-template-columns: repeat(6, 1fr); gap: .6rem; margin: 1rem 0 .7rem; padding: 0; list-style: none; }
.totals a { display: block; padding: .4rem .8rem; border-top: 4px solid var(--hue); border-radius: 4px; background: var(--panel); color: inherit; white-space: nowrap; }
.totals b { display: block; font-size: 1.5rem; }
.totals .none a { border-color: var(--rule); color: var(--quiet); }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .28rem .6rem; border-bottom: 1px solid var(--rule); text-align: right; }
td, thead th { overflow-wrap: normal; }
th:first-child, .matrix th { text-align: left; }
.matrix table { table-layout: fixed; }
tbody th { font-weight: normal; }
thead th { color: var(--quiet); font-size: .82rem; }
td:has(> .bar) { width: 36%; }
.bar { display: flex; gap: 1px; min-width: 4rem; height: .8rem; overflow: hidden; border-radius: 3px; }
.bar span { flex-basis: 3px; background: var(--hue); }
.cell { display: flex; flex-wrap: wrap; justify-content: space-between; gap: .1rem .6rem; padding: .2rem .6rem 0 0; font-size: .9rem; text-align: left; }
.area { border-bottom: 1px solid var(--rule); }
.area summary { display: grid; grid-template-columns: 9rem 4rem minmax(5rem, 1fr) 22rem; gap: .2rem 1rem; align-items: center; padding: .45rem 0; }
.area summary b::before { content: "▸ "; }
.area[open] summary b::before { content: "▾ "; }
.area .share { text-align: right; }
.area ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(20rem, 100%), 1fr)); gap: .2rem 1rem; margin: 0 0 .8rem; padding: 0; list-style: none; overflow-wrap: anywhere; }
.cell .bar { flex-basis: 100%; height: .5rem; }
.causes, .skips, .findings { margin: 0; padding: 0; list-style: none; }
.causes li, .skips li { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 0 1.2rem; margin: .3rem 0; padding: .15rem 0 .15rem .7rem; border-left: 3px solid var(--hue); }
.causes p, .skips p { margin: 0; }
.gain { color: var(--quiet); font-size: .88rem; white-space: nowrap; }
.gain b { color: var(--ink); }
.causes li { position: relative; }
.causes .gain { margin-right: 6rem; }
.example { grid-column: 1 / -1; }
.example > summary { position: absolute; top: .2rem; right: 0; }
.example[open] { padding: .4rem 0; }
.diagnostics label { max-width: 24rem; margin-bottom: .4rem; }
.diagnostics details { padding: .3rem 0; border-bottom: 1px solid var(--rule); }
.diagnostics ul { max-height: 30rem; margin: .3rem 0; padding-left: 1.1rem; overflow-y: auto; list-style: none; }
.diagnostics li { margin: .3rem 0; }
.diagnostics li code { display: block; color: var(--quiet); }
.trend { width: 100%; }
.trend line { stroke: var(--rule); }
.trend text { fill: var(--quiet); font-size: 12px; }
.trend polyline { fill: none; stroke: var(--hue); stroke-width: 2.5; }
.trend circle { fill: var(--hue); }
`;

const SCENARIOS = `
form { display: flex; flex-wrap: wrap; gap: .6rem; }
label { display: grid; min-width: 0; color: var(--quiet); font-size: .8rem; }
form label { flex: 1 1 8rem; }
form label:has(input) { flex: 3 1 14rem; }
input, select, button { padding: .35rem .5rem; border: 1px solid var(--rule); border-radius: 4px; background: var(--page); color: var(--ink); font: 15px system-ui, sans-serif; }
input, select { width: 100%; min-width: 0; }
#more { margin-top: .8rem; }
.scenarios.followed { min-height: calc(100vh + 14rem); }
#list > details { border-bottom: 1px solid var(--rule); }
#list > details > summary { display: grid; grid-template-columns: 7.2rem minmax(0, 1fr) fit-content(60%); gap: 0 .8rem; align-items: baseline; padding: .35rem 0; outline-offset: -2px; }
#list > details > summary:hover, #list > [open] > summary { background: var(--panel); }
#list summary .place { text-align: right; }
.why { grid-column: 2 / -1; overflow: hidden; font-size: .88rem; text-overflow: ellipsis; white-space: nowrap; }
.details { padding: .2rem 0 .6rem 1.2rem; }
pre { position: relative; max-height: 24rem; margin: 0; padding: .5rem .7rem; overflow: auto; border-radius: 4px; background: var(--panel); white-space: pre-wrap; }
.pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0 .8rem; }
.wide .pair { grid-template-columns: minmax(0, 1fr); }
.wide .line { width: max-content; min-width: 100%; }
.request { max-height: 12rem; }
.line { display: flex; min-height: 1.45em; }
.line i { flex: none; min-width: 4ch; margin-right: 1ch; color: var(--quiet); font-style: normal; user-select: none; }
.wrong { background: color-mix(in srgb, var(--failed) 12%, transparent); }
mark { border-radius: 2px; background: color-mix(in srgb, var(--failed) 32%, transparent); color: inherit; font-weight: bold; }
.command { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: .3rem .6rem; align-items: end; margin-top: .8rem; }
.command h4 { margin: 0; }
.command pre { grid-column: 1 / -1; max-height: 12rem; }
.copy { padding: .15rem .7rem; font-size: .85rem; }
`;

/** A table's rows become blocks, in which each cell names its column. */
const PHONE = `
@media (max-width: 44rem) {
  .area summary { grid-template-columns: 1fr auto; }
  .area summary :is(.bar, .quiet) { grid-column: 1 / -1; }
  body { padding: .8rem; }
  h1 { font-size: 1.2rem; }
  pre, code, .place { font-size: .78rem; }
  input, select { font-size: 16px; }
  .totals { grid-template-columns: repeat(3, 1fr); gap: .4rem; }
  .totals a { padding: .3rem .5rem; font-size: .88rem; }
  .totals b { font-size: 1.25rem; }
  thead, td:empty { display: none; }
  table, tbody { display: block; }
  tr { display: flex; flex-wrap: wrap; gap: .15rem .9rem; padding: .45rem 0; border-bottom: 1px solid var(--rule); }
  th, td { padding: 0; border: 0; text-align: left; }
  tbody th { flex-basis: 100%; font-weight: bold; }
  td::before { content: attr(data-column) " "; color: var(--quiet); font-size: .82rem; }
  td:has(> .bar) { width: 100%; }
  td:has(> .bar)::before { content: none; }
  .matrix td { flex: 0 0 calc(50% - .45rem); min-width: 0; }
  .matrix td::before { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .cell { padding-right: 0; font-size: .8rem; }
  .example > summary { position: static; float: right; margin-top: -1.3rem; }
  .example[open] > summary { margin-top: -1.7rem; }
  .wide .line { width: auto; }
  .indent { letter-spacing: -.35em; }
  form label:has(input) { flex-basis: 100%; }
  .causes li, .pair { grid-template-columns: minmax(0, 1fr); }
  #list > details > summary { grid-template-columns: auto minmax(0, 1fr); }
  #list summary .place, .why { grid-column: 1 / -1; text-align: left; white-space: normal; }
  .why { max-height: 4.35em; }
  .details { padding-left: 0; }
  .line i { min-width: 3ch; }
}
`;

export const STYLE = COLOURS + TEXT + OVERVIEW + SCENARIOS + PHONE;
