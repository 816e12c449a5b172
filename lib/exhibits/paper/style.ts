/** For A4 and US Letter. Nothing is told by colour alone, so it prints in grey too. */
export const STYLE = `
* { box-sizing: border-box; margin: 0; }
body { font: 10pt/1.45 Georgia, 'Times New Roman', serif; color: #171c20; background: #fff; }
h1, h2, h3, h4, table, figure, .soft, .answer { font-family: system-ui, Helvetica, Arial, sans-serif; }
h1, h2, h4, p, li, code { overflow-wrap: anywhere; }
h1 { font-size: 22pt; line-height: 1.2; }
h2 { font-size: 15pt; line-height: 1.25; margin-top: 9mm; }
h3 { font-size: 11.5pt; margin-top: 7mm; }
h4 { font-size: 9.5pt; margin-top: 4mm; }
h2, h3, h4, caption, .lead, h4 + .soft { break-after: avoid; }
p, ul, dl, details, .warnings { margin-top: 2mm; }
p { orphans: 3; widows: 3; }
ul { padding-left: 5mm; }
li + li { margin-top: 0.8mm; }
.soft { font-size: 8.5pt; color: #4a545c; }
.answer { font-size: 11.5pt; font-weight: 600; }
.warnings { border-left: 2.5pt solid #7d4e00; padding-left: 3mm; }
figure, table { margin: 5mm 0 3mm; }
figure, tr, li, dl > div, .short { break-inside: avoid; }
figure svg { display: block; width: 100%; height: auto; }
figcaption, caption { font-size: 8.5pt; text-align: left; padding: 1mm 0; }
table { width: 100%; border-collapse: collapse; font-size: 8pt; border-bottom: 0.8pt solid; }
thead th { border-top: 0.8pt solid; border-bottom: 0.5pt solid; vertical-align: bottom; }
th, td { padding: 0.5mm 1.5mm; text-align: left; vertical-align: top; }
td { overflow-wrap: break-word; max-width: 75mm; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td.number { white-space: nowrap; }
dl.soft dt, dl.soft dd { display: inline; }
dl.soft dt { font-weight: 600; }
dl > div + div { margin-top: 0.5mm; }
code { display: block; font: 7.5pt/1.4 ui-monospace, Menlo, Consolas, monospace; margin: 0.5mm 0 2mm 4mm; }
@media screen { .print { display: none; } body { max-width: 195mm; margin: auto; padding: 10mm; } }
@media print { .screen { display: none; } article { break-before: page; } article h2 { margin-top: 0; } }`;
