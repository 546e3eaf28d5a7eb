#let report = json(bytes(sys.inputs.report))
#let (red, amber, green) = (rgb("#b3261e"), rgb("#8a5a00"), rgb("#1e7145"))
#let colours = (
  fail: red, failed: red, error: red, pass: green, passed: green, incomplete: amber, warning: amber, "not assessed": amber,
)

#set document(title: report.title, date: none)
#set page("a4", flipped: true, margin: 14mm, numbering: "1 / 1")
#set text(font: ("Noto Sans", "DejaVu Sans", "Arial", "Libertinus Serif"), size: 8pt, fill: rgb("#1d2733"))
#show heading: set block(above: 1.5em, below: 0.8em)

#let show-table(each) = table(
  columns: each.widths.map(width => width * 1fr),
  align: (x, _) => if each.numeric.at(x) { right } else { left },
  stroke: (_, _) => (bottom: 0.4pt + rgb("#d5dbe1")),
  fill: (_, y) => if y == 0 { rgb("#f1f4f6") },
  inset: 4pt,
  table.header(..each.headings.map(strong)),
  ..each.rows.map(((first, ..rest)) => (
    if first in colours { text(fill: colours.at(first), strong(first)) } else { first }, ..rest,
  )).flatten(),
)

#let show-section(section, level) = {
  heading(level: level, section.title)
  for each in section.blocks {
    if "text" in each { par(each.text); continue }
    if each.title != section.title { block(sticky: true, above: 1.4em, strong(each.title)) }
    if "svg" in each { image(bytes(each.svg), format: "svg", width: 60%, alt: each.title) } else { show-table(each) }
  }
  for part in section.parts { show-section(part, level + 1) }
}

#text(size: 16pt, strong(report.title))

#let colour = colours.at(report.verdict)
#block(width: 100%, inset: 10pt, fill: colour.lighten(93%), stroke: (left: 4pt + colour))[
  #text(size: 11pt)[*#report.word.* #report.summary]
  #list(..report.steps)
]

#for section in report.sections { show-section(section, 1) }
