#let sheet = json(bytes(sys.inputs.report))
#let colour = if sheet.is_confirmed { rgb("#1e7145") } else { rgb("#8a5a00") }
#let grey = rgb("#56616d")
#let (headline, ..rows) = sheet.rows

#set document(title: sheet.title, date: none)
#set page("a4", margin: 20mm)
#set text(font: ("Noto Sans", "DejaVu Sans", "Arial", "Libertinus Serif"), fill: rgb("#1d2733"), ligatures: false)

// `ledger verify` reads the page back, so it shows the rows in their order and nothing else.
#let body(size) = {
  set text(size: size)
  text(size: 2.1em, strong(sheet.title))
  block(width: 100%, above: 1.8em, below: 1.4em, inset: 1.3em, fill: colour.lighten(93%), stroke: (left: 4pt + colour), {
    text(fill: grey, headline.first())
    block(above: 0.9em, text(size: 2.2em, fill: colour, strong(headline.last())))
  })
  table(
    columns: (11em, 1fr),
    stroke: (_, _) => (bottom: 0.4pt + rgb("#d5dbe1")),
    inset: (x: 0.3em, y: 0.7em),
    ..rows.map(((label, value)) => (text(fill: grey, label), value)).flatten(),
    text(fill: grey, sheet.hash.first()),
    text(font: "DejaVu Sans Mono", size: 0.88em, sheet.hash.last()),
  )
}

// Long names and reasons make the type smaller, never a second page.
#layout(room => {
  let size = 10pt
  while size > 0.5pt and measure(body(size), width: room.width).height > room.height { size *= 0.9 }
  body(size)
})
