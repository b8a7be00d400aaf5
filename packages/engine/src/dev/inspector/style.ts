const WIDTH = 340;

/** Makes room. A body that may be transformed holds its fixed elements too, so they stay out from under the panel. */
export const PAGE_STYLE = `html { margin-right: ${WIDTH}px !important; width: auto !important; }
body { min-height: 100dvh; will-change: transform; }`;

export const STYLE = `
:host { all: initial; }
* { box-sizing: border-box; }
aside { position: fixed; inset: 0 0 0 auto; z-index: 100000; width: ${WIDTH}px; max-width: 100vw; display: flex;
  flex-direction: column; font: 13px/1.4 system-ui, sans-serif; font-variant-numeric: tabular-nums; color: #e4e8f1;
  background: #151a26; border-left: 1px solid #2c3750; color-scheme: dark; accent-color: #f6b73c; }
header, .bar { display: flex; gap: 6px; align-items: center; }
header { padding: 10px 12px; }
header b { flex: 1; font-size: 15px; }
button, input { font: inherit; color: inherit; border-radius: 5px; }
button { padding: 4px 9px; border: 1px solid #36425e; background: #222a3c; cursor: pointer; white-space: nowrap; }
button:hover:enabled { border-color: #f6b73c; }
button:disabled { opacity: 0.45; cursor: default; }
button.main, .bar [aria-pressed=true] { color: #1a1405; background: #f6b73c; border-color: #f6b73c; }
button.main { width: 76px; font-weight: 600; }
input[type=text], input[type=search] { width: 100%; min-width: 0; padding: 1px 6px; border: 1px solid #2c3750; background: #0e121b; }
input[type=search] { padding: 4px 8px; }
input.number { color: #8fd0ff; }
input.string { color: #a9e2a0; }
input:disabled { color: #9aa5bd; border-color: transparent; background: none; }
input[type=checkbox] { justify-self: start; margin: 3px 0; }
:focus-visible { outline: 2px solid #f6b73c; outline-offset: -1px; }
.transport { padding: 0 12px 8px; }
.transport button:not(.main) { flex: 1; }
.transport input { display: block; width: 100%; margin: 12px 0 4px; }
.note, small { color: #9aa5bd; font-size: 12px; font-weight: 400; }
.note { margin: 4px 0; justify-content: space-between; }
.note:empty { display: none; }
small { margin-left: 8px; }
.tabs { display: flex; border-block: 1px solid #2c3750; }
.tabs button { flex: auto; padding: 8px 0; border: 0; border-radius: 0; background: none; color: #9aa5bd; }
.tabs [aria-pressed=true] { color: #fff; box-shadow: inset 0 -2px #f6b73c; }
.body { flex: 1; padding: 10px 12px; overflow: auto; }
h2 { margin: 12px 0 6px; font-size: 13px; }
h2:first-child { margin-top: 0; }
.list { flex: none; max-height: 140px; overflow: auto; border: 1px solid #2c3750; border-radius: 5px; background: #0e121b; }
.list button { display: block; width: 100%; padding: 2px 8px; border: 0; border-radius: 0; background: none;
  text-align: left; overflow: hidden; text-overflow: ellipsis; }
.list button:hover, .list [aria-pressed=true] { background: #2c3750; }
.list i { display: inline-block; min-width: 32px; margin-right: 4px; font-style: normal; color: #f6b73c; }
summary { padding: 3px 0; font-weight: 600; cursor: pointer; }
details > .tree { margin-left: 4px; padding-left: 10px; border-left: 1px solid #2c3750; }
.field { display: grid; grid-template-columns: 42% 1fr; gap: 6px; align-items: center; padding: 1px 0; }
.field span { overflow: hidden; text-overflow: ellipsis; color: #c2cadb; }
.timing { display: flex; justify-content: space-between; gap: 8px; margin: 2px 0; padding: 3px 8px; border-radius: 4px;
  background: linear-gradient(90deg, #5a4517 var(--share, 0%), #1d2433 0); }
.entities { display: flex; flex-direction: column; height: 100%; }
.entities > .tree { flex: 1; min-height: 80px; overflow: auto; }
.files a { display: block; margin: 2px 0; padding: 4px 8px; border-radius: 4px; background: #1d2433; color: #8fd0ff;
  text-decoration: none; overflow-wrap: anywhere; }
.files a:hover { background: #2c3750; }
.scroller { max-height: 360px; overflow: auto; }
.atlas { margin-bottom: 10px; image-rendering: pixelated; background: repeating-conic-gradient(#222a3c 0 25%, #2c3750 0 50%) 0 0 / 16px 16px; }
.marks { position: fixed; z-index: 99999; cursor: crosshair; }
`;
