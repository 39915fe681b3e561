objects:
  spec:
    keys:
      protections: {named: {is: protection}, about: "Protective measures against chloride, by name."}
  element:
    keys:
      protection: {list: {is: text}, about: The protective measures on every face that names none of its own.}
  layer:
    keys:
      protection: {list: {is: text}, about: The names of protective measures. A further layer inherits none.}
  protection:
    about: Corrosion-resistant bars, an inhibitor, a membrane or a sealer. There are no defaults.
    required: [source]
    keys:
      description: {is: text, about: "What it is, as the clause should name it."}
      source: {is: text, title: Source of the protection's values, example: "Test report 2024-17", about: Where the values come from.}
      critical_chloride:
        {is: random chloride, title: Critical chloride content, symbol: "C_{crit}", above: 0, max: 20, usual: [0.1, 10],
         example: 0.3 % concrete}
      propagation: {is: years, title: Propagation period, symbol: "t_{p}", min: 0, max: 100, example: 20 years}
      barrier:
        about: A membrane or sealer, whose effect falls linearly to nothing. Only `diffusion` credits it.
        required: [efficiency, life]
        keys:
          efficiency: {is: percent, title: Efficiency when new, symbol: η, above: 0, max: 100, usual: [20, 100], example: 90 %}
          life: {is: years, title: Life of the barrier, symbol: "t_{b}", min: 0.5, max: 200, example: 20 years}
          renewals: {is: integer, title: Renewals of the barrier, min: 0, max: 500, about: The default is none.}
          interval: {is: years, title: Time between renewals, min: 0.5, max: 200, about: The default is its life.}
