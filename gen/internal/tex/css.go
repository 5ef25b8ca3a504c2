package tex

// CSS is the style sheet that the MathML needs. The page must provide the fonts
// "STIX Two Math" and "STIX Two Text". The prefixed values of text-align are
// the only ones that move MathML within a cell. Chromium alone can let the
// pieces of a formula flow with the text, so it gets that instead of a flex box;
// it also needs room under accents, which it sets right on the letter.
// A display formula is an inline box that its parent centres: as a block, Firefox
// stacks its pieces, and WebKit centres it by the width of the first.
const CSS = `math{font-family:"STIX Two Math","STIX Two Text",math;font-style:normal;font-weight:400;` +
	`line-height:normal;letter-spacing:normal;text-transform:none;overflow-wrap:normal}
math:not(.tx-wrap,[display=block]){white-space:nowrap}
math mtext{font-family:"STIX Two Text","STIX Two Math",serif}
math.tx-wrap{display:inline-flex;flex-wrap:wrap;align-items:baseline;gap:.4em 0;max-width:100%}
div:has(>math[display=block]){text-align:center}
math[display=block]{display:inline-flex;vertical-align:top;flex-wrap:wrap;align-items:baseline;` +
	`justify-content:center;justify-content:safe center;gap:.5em 0;max-width:100%}
math.tx-wrap>mrow,math[display=block]>mrow{flex:none}
@supports (display:math) and (not (-moz-appearance:none)) and (not (font:-apple-system-body)){` +
	`math.tx-wrap:not(.tx-wide){display:inline}math.tx-wrap:not(.tx-wide)>mrow{display:inline math;margin:.15em 0}` +
	`math [accent]>mo:last-child{padding-bottom:.09em}}
@supports (-moz-appearance:none){math[display=block]>mrow{margin-block:.25em}}
math.tx-wide,math[display=block]{overflow:auto hidden;box-sizing:border-box;padding:.2em .1em}
@media print{math.tx-wide,math[display=block]{overflow:visible}}
math .tx-bf,math .tx-it{font-family:"STIX Two Text",serif}
math .tx-bf{font-weight:700}
math .tx-it{font-style:italic}
math .tx-sf{font-family:sans-serif}
math .tx-tt{font-family:monospace}
math .tx-prime{font-feature-settings:"ss04","ssty" 0}
math .tx-label{position:relative;top:.5em}
math .tx-vec{font-size:70%}
math .tx-box{border:.06em solid;padding:.25em .3em}
math .tx-cancel,math .tx-bcancel,math .tx-xcancel{` +
	`--tx-stroke:transparent calc(50% - .05em),currentColor 50%,transparent calc(50% + .05em);padding:.1em 0;` +
	`-webkit-print-color-adjust:exact;print-color-adjust:exact}
math .tx-cancel{background:linear-gradient(to top left,var(--tx-stroke))}
math .tx-bcancel{background:linear-gradient(to top right,var(--tx-stroke))}
math .tx-xcancel{` +
	`background:linear-gradient(to top left,var(--tx-stroke)),linear-gradient(to top right,var(--tx-stroke))}
math mtable{border-collapse:collapse}
math mtd{padding:.25em .5em}
math .tx-lines>*>mtd{padding:.3em 0}
math .tx-pairs>*>mtd:nth-child(2n+3){padding-left:2em}
math .tx-small>*>mtd{padding:.1em .2em}
math .tx-matrix>*>mtd:first-child{padding-left:.15em}
math .tx-matrix>*>mtd:last-child{padding-right:.15em}
math mtable>mtr>mtd.tx-tag{padding-left:2em}
math mtable>.tx-gap>mtd{padding-bottom:.8em}
math .tx-l{text-align:left;text-align:-webkit-left;text-align:-moz-left}
math .tx-r,math .tx-tag{text-align:right;text-align:-webkit-right;text-align:-moz-right}
math .tx-rl{border-left:.06em solid}
math .tx-rr{border-right:.06em solid}
math .tx-rt>mtd{border-top:.06em solid}
math .tx-rb>mtd{border-bottom:.06em solid}
math [mathcolor]{color:color-mix(in srgb,var(--tx-hue) 60%,currentColor)}
math [mathcolor=black]{--tx-hue:currentColor}
math [mathcolor=blue]{--tx-hue:#16f}
math [mathcolor=brown]{--tx-hue:#a52}
math [mathcolor=cyan],math [mathcolor=teal]{--tx-hue:#0aa}
math [mathcolor=gray],math [mathcolor=grey]{--tx-hue:#888}
math [mathcolor=green]{--tx-hue:#0a2}
math [mathcolor=lime]{--tx-hue:#6c0}
math [mathcolor=magenta]{--tx-hue:#f0c}
math [mathcolor=olive]{--tx-hue:#990}
math [mathcolor=orange]{--tx-hue:#f70}
math [mathcolor=pink]{--tx-hue:#f69}
math [mathcolor=purple],math [mathcolor=violet]{--tx-hue:#a3f}
math [mathcolor=red]{--tx-hue:#f00}
math [mathcolor=yellow]{--tx-hue:#eb0}
`
