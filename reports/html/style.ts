export const STYLE = `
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
* { box-sizing: border-box; }
body { max-width: 72rem; margin: 0 auto; padding: 1.5rem; background: var(--page); color: var(--ink); font: 15px/1.45 system-ui, sans-serif; }
h1 { margin: 0; font-size: 1.5rem; overflow-wrap: anywhere; }
h2 { margin: 1.8rem 0 .6rem; font-size: 1.1rem; }
summary h2 { display: inline-block; }
h4 { margin: 1rem 0 .3rem; font-size: .92rem; overflow-wrap: anywhere; }
h5 { margin: .4rem 0 .2rem; color: var(--quiet); font-size: .8rem; }
a { color: var(--link); text-decoration: none; }
a:hover { text-decoration: underline; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
code, pre, .place { font: .85rem/1.4 ui-monospace, Menlo, Consolas, monospace; }
code { overflow-wrap: anywhere; }
pre { max-height: 24rem; margin: 0; padding: .5rem .7rem; overflow: auto; border-radius: 4px; background: var(--panel); }
.quiet, .place { color: var(--quiet); }
.notice { padding: .6rem .9rem; border-left: 4px solid var(--hue); background: var(--panel); }
.totals { display: grid; grid-template-columns: repeat(auto-fit, minmax(8rem, 1fr)); gap: .6rem; margin: 1rem 0; padding: 0; list-style: none; }
.totals a { display: block; padding: .5rem .8rem; border-top: 4px solid var(--hue); border-radius: 4px; background: var(--panel); color: inherit; }
.totals b { display: block; font-size: 1.6rem; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .28rem .6rem; border-bottom: 1px solid var(--rule); text-align: right; white-space: nowrap; }
th:first-child, .matrix th { text-align: left; }
tbody th { font-weight: normal; }
thead th { color: var(--quiet); font-size: .82rem; }
td:has(> .bar) { width: 42%; }
.bar { display: flex; gap: 1px; min-width: 6rem; height: .8rem; overflow: hidden; border-radius: 3px; }
.bar span { flex-basis: 3px; background: var(--hue); }
.cell { display: flex; flex-wrap: wrap; justify-content: space-between; gap: .15rem .6rem; padding: .2rem .6rem 0 0; }
.cell .bar { flex-basis: 100%; height: .5rem; }
.causes, .diagnostics { margin: 0; padding-left: 1.5rem; }
.causes li, .diagnostics li { margin: .2rem 0; }
.trend { width: 100%; }
.trend line { stroke: var(--rule); }
.trend text { fill: var(--quiet); font-size: 12px; }
.trend polyline { fill: none; stroke: var(--hue); stroke-width: 2.5; }
.trend circle { fill: var(--hue); }
form { display: flex; flex-wrap: wrap; gap: .6rem; }
label { display: grid; color: var(--quiet); font-size: .8rem; }
label:has(input) { flex: 1 1 14rem; }
input, select, button { padding: .35rem .5rem; border: 1px solid var(--rule); border-radius: 4px; background: var(--page); color: var(--ink); font: 15px system-ui, sans-serif; }
select { max-width: 12rem; }
button { cursor: pointer; }
#more { margin-top: .8rem; }
#list > details { border-bottom: 1px solid var(--rule); }
#list summary { display: flex; flex-wrap: wrap; gap: .1rem .8rem; align-items: baseline; padding: .35rem 0; cursor: pointer; }
#list summary:hover { background: var(--panel); }
.title { flex: 1 1 12rem; }
.title, .place { overflow-wrap: anywhere; }
summary .badge { width: 7.2rem; }
.badge::before { content: ""; display: inline-block; width: .7em; height: .7em; margin-right: .45em; border-radius: 50%; background: var(--hue); }
.details { padding: 0 0 1rem 1.2rem; }
.pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: .8rem; }
.line { display: block; }
.line i { display: inline-block; min-width: 3.2rem; color: var(--quiet); font-style: normal; user-select: none; }
.wrong { background: color-mix(in srgb, var(--failed) 18%, transparent); }
.command { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: .6rem; align-items: start; }
`;
