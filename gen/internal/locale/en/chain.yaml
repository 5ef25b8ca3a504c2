# The chain directive.
chain.title: Closing link of a dimension chain
chain.title.inverse: Tolerances of the links of a dimension chain
chain.heading.worst: Worst case
chain.heading.rss: Root sum of squares
chain.heading.check.worst: Check by worst case
chain.heading.check.rss: Check by root sum of squares
chain.heading.outside: Share outside the required limits
chain.heading.grade: One grade for the links
chain.heading.adjust: The adjusting link
chain.link.increasing: Increasing link
chain.link.decreasing: Decreasing link
chain.link.increasing.class: Increasing link, {class}
chain.link.decreasing.class: Decreasing link, {class}
chain.surface.hole: internal
chain.surface.shaft: external
chain.surface.other: a step or distance
chain.link.chosen: '{link} gets {class}'
chain.link.ES: Upper deviation of {link}
chain.link.EI: Lower deviation of {link}
chain.link.T: Tolerance of {link}
chain.link.Em: Middle of the zone of {link}
chain.link.i: Tolerance unit of {link}
chain.link.part: Contribution of {link} to the tolerance
chain.link.rsspart: Contribution of {link} to the variance
chain.nominal: Nominal closing link
chain.upper: Upper deviation of the closing link
chain.lower: Lower deviation of the closing link
chain.T: Tolerance of the closing link
chain.max: Largest closing link
chain.min: Smallest closing link
chain.Em: Middle of the closing link’s zone
chain.mean: Mean closing link
chain.Trss: Probable tolerance
chain.rssmax: Largest probable closing link
chain.rssmin: Smallest probable closing link
chain.sigma: Standard deviation
chain.reqmin: Required closing link
chain.reqmax: Largest closing link allowed
chain.requpper: Required upper deviation, $[A_{\Delta\max}] - A_\Delta$
chain.reqlower: Required lower deviation, $[A_{\Delta\min}] - A_\Delta$
chain.Treq: Required tolerance
chain.Emreq: Middle of the required zone
chain.units: Number of tolerance units
chain.grade: Coarsest grade with no more units
chain.grade.given: Grade chosen
chain.meets: Within the required limits
chain.rssmeets: Within the required limits
chain.z1: Lower limit, standardised
chain.z2: Upper limit, standardised
chain.below: Share too small
chain.above: Share too large
chain.outside: Share outside the limits

chain.conclusion: The closing link lies between {min} and {max} in the worst case, and between {rssmin} and {rssmax} by root sum of squares.
chain.conclusion.inverse: The common grade is IT{grade}, and the adjusting link {link} = {size} gets the deviations {upper} and {lower}.
chain.conclusion.meets: Any parts within their tolerances give the required {reqmin} to {reqmax}.
chain.conclusion.rssmeets: 'The required {reqmin} to {reqmax} is met only in probability: {outside} of assemblies are expected outside it.'
chain.conclusion.fails: 'Neither range keeps within the required {reqmin} to {reqmax}: {outside} of assemblies are expected outside it.'

chain.links.caption: The links (deviations and tolerances in µm) and their contributions to the closing link
chain.links.link: Link
chain.links.size: Size, mm
chain.links.upper: '$\mathit{ES}$'
chain.links.lower: '$\mathit{EI}$'
chain.links.middle: '$\mathit{Em}$'
chain.links.tolerance: '$T$'
chain.links.part: Of the tolerance, %
chain.links.rsspart: Of the variance, %
chain.diagram.caption: 'The chain, in mm: increasing links point right, decreasing links left'
chain.diagram.alt: 'A closed loop of dimensions. Increasing links: {increasing}. Decreasing links: {decreasing}. The closing link is {nominal}.'
chain.axis: Closing link
chain.curve.caption: Distribution of the closing link, with the required limits
chain.curve.alt: A normal curve with mean {mean} and standard deviation {sigma}. Its area below {reqmin} is {below}, and above {reqmax} it is {above}.
