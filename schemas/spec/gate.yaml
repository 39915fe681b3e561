# What the owner asks of a design, and the failures that someone has accepted.
objects:
  spec:
    review: layout
    keys:
      requirements: {is: requirements}
      waivers: {list: {is: waiver}, about: Failed checks that have been accepted.}

  requirements-file:
    about: The file of `--requirements`. A spec may also include it.
    required: [requirements]
    review: layout
    keys:
      sldc: {is: integer, min: 1, max: 2, example: 2, about: The format version.}
      requirements: {is: requirements, example: "{service_life: 100 years}"}

  requirements:
    about: The owner's requirements. Each one that is not met fails the build.
    review: layout
    keys:
      service_life: &life
        {is: years, min: 1, max: 1000, usual: [5, 300], example: 100 years,
         about: The minimum for every element that is not replaceable.}
      replaceable_life:
        about: >-
          The minimum for replaceable elements: one for all, or by their `type` or else their `material`.
          An element that such a list leaves out is held to `service_life`.
        either: [*life, {named: *life}]
      target_beta:
        named: {is: number, above: 0, max: 5, usual: [0.5, 4.8], example: "1.3"}
        about: The minimum target reliability index, by mechanism or limit state.
      methods:
        named: {list: {is: text}}
        about: By mechanism or limit state, the methods that must each run wherever it acts.
      approvers: {list: {is: text}, about: Who may approve a waiver or a justification. An empty list allows nobody.}
      justifications_need_approver:
        {is: flag, about: Whether each reason under `justified` or `excluded` must name its approver.}
      format: {is: integer, min: 1, max: 2, example: 2, about: "The minimum format. In format 1, an open finding does not fail."}

  waiver:
    about: One failed criterion that someone has accepted.
    required: [check, reason, approver]
    review: layout
    keys:
      check: {is: text, example: bridge/deck/top/chloride/fib34, about: The id of the check.}
      criterion: {is: text, example: beta,
                  about: "The id of the criterion; or its title, or a part of it that fits only one. Format 2 needs it if the check has several."}
      accepted: {is: text, example: "1.25", about: "The worst value that is accepted, with its unit. Format 2 needs it for a number."}
      failures: {is: integer, min: 1, max: 100000, example: 2,
                 about: "How many failing test results, or runs of them, are accepted. The default is one."}
      expires: {is: date, example: "2027-06-30", about: The last day on which the waiver holds.}
      reason: {is: text, about: Why the failure is acceptable.}
      approver: {is: text, about: Who accepted it.}
