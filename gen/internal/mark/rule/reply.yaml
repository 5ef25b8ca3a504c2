# How a student's typed answer is read. reply.go and the answer boxes (site/theme/scripts/answers.js) both follow
# these rules. After a change here, write the boxes' copy anew:
#
#     go test ./gen/internal/mark/rule -run TestPageHasTheRules -update
#
# Patterns ignore case, and may use only what Go and JavaScript both have. <name> stands for any item of that list,
# and … for the rest of a word.

lists:
  # Words that announce the number, as "=" does.
  announces: [
    answer, ans, result, is, equals, equal to, about, around, approx…, roughly, nearly, circa, ca,
    so, 'it[''’]s', i think, отже, тобто, це, думаю, мабуть, итого, итак, то есть, это, наверное,
    відповідь, відп, результат, дорівнює, 'рівн[аео]', рівний, становить, складає, буде, виходить, вийшло,
    приблизно, прибл, приб, близько, орієнтовно, десь, майже,
    ответ, отв, равен, 'равн[ао]', равняется, составляет, будет, получается, получилось,
    примерно, приблизительно, около, ок, порядка, почти]
  # Names of quantities that may stand beside the number with no "=".
  names: [
    clearance, interference, tolerance, deviation, probability, зазор…, натяг…, допуск…,
    відхилення, '[ій]мовірність', отклонение, вероятность, '\p{L}{1,2}[ _]?(?:max|min|макс)']
  # Words that offer a choice, deny the number or make it a bound.
  hedges: [
    or, either, maybe, not, less, more, between, або, чи, не, можливо, менше, більше, между, між,
    или, либо, возможно, меньше, больше, менее, более]
  minus: [minus, negative, мінус, минус]
  plus: [plus, плюс]
  # What follows a coefficient with no sign of multiplication, as in 6σ.
  factors: ['[α-λν-ω]', sigma, pi, 'с[иі]гм…', '[a-dfpqrt]', td, 'it\d*']
  degrees: [deg, 'degrees?', град, градус…, гр]
  minutes: [min, 'minutes?', хв, хвилин…, мин, минут…]
  dash: ['[\p{Pd}−]']

# A table shows a blank as a dash.
blank: ^(?:[\s\p{Z}\p{Cf}']|<dash>)*$

# The rewrites are made in order. They leave sides parted by "=", with a point in each decimal number.
rewrites:
  - {find: '[\p{Cf}$Ø⌀∅]', put: ''}
  - {find: '[\s\p{Z}]+', put: ' '}
  - {find: '^ |[ .,;!?]+$', put: ''}
  # Quotation marks, a spreadsheet's apostrophe, and the label of a list item.
  - {find: '^["''«“„‘]([^°]*)["''»”“’]$', put: $1}
  - {find: '^[''’‘`] ?|^[\p{L}\d]\) ', put: ''}
  # Brackets that were never opened are a smile.
  - {find: '^([^()]*)\)+$', put: $1}
  # In "Відповідь — 19" the dash is no minus.
  - {find: '(answer|відповідь|ответ|<names>) <dash> ([^=]*)$', put: $1=$2}
  - {find: <dash>, put: '-'}
  - {find: '(^|[^\p{L}])<minus> ?(\d)', put: $1-$2}
  - {find: '(^|[^\p{L}])<plus> ?(\d)', put: $1+$2}
  # A solution prints an extreme share as a bound, so that bound is an answer.
  - {find: '< ?(0[.,]01 ?%)$|> ?(99[.,]99 ?%)$', put: =$1$2}
  # 19 (мкм) is 19 мкм.
  - {find: '([\d\p{L}%]) ?[(\[](\p{L}[^()\d]*|%)[)\]]$', put: $1 $2}
  - {find: '(^|[^\p{L}])(?:<announces>[.,:]? ?)+([^\p{L}]|$)', put: $1=$2}
  - {find: '(^|[=,\p{L}] |=|[\p{L}%\d] )<names>(?::| |$)([-+]? ?[\d(][^=]*$|$)', put: $1=$2}
  - {find: '^(?:e[si]|td?|[sn]m|[dzσ]) ([-+]?\d[^=]*)$', put: $1}
  # A colon after a name is "=", but that of T:2=19 divides.
  - {find: '^(\p{L}[^=:]*):([^=]*$| [-+]?[\d.,]+ ?\p{L}* ?=)', put: $1=$2}
  - {find: '[-=]>|[≈≃≅~∼→⇒＝]', put: =}
  - {find: '[ .,;]*=[ =]*', put: =}
  - {find: '^=|=$', put: ''}
  # Commas part thousands only where a point follows. A phone puts a space after a decimal comma.
  - {find: '(^|[-+=])(\d{1,3}),(\d{3}\.\d)', put: $1$2$3}
  - {find: ' ?[.,] ?(\d)', put: .$1}
  - {find: '(\d)[.,] ([\p{L}%°][^=]*)$', put: $1 $2}
  # A gauge's size is written with its tolerance, 30.004 +0.004, as on its drawing.
  - {find: '(^|=)([1-9]\d*\.\d{3,4}) ?[-+] ?0\.0\d{1,3}( ?(?:mm|мм))?$', put: $1$2$3}
  # Data may stand before a calculation: ES=21; ei=2; Smax=21-2=19.
  - {find: '^(?:\p{L}[^=]*=[-+]?[\d.]+ ?\p{L}*[,;] ?)+(\p{L}[^=]*=[^=]+[-+*/·×][^=]+=)', put: $1}
  # (-7) is -7, and 19 мкм (0.019 мм) states one value twice.
  - {find: '(^|=)[(\[] ?([-+]? ?[\d.]+[^()=\d]*)[)\]]', put: $1$2}
  - {find: '(^|=)([-+]?[\d.]+[^-+*/·×^()=\d]*) \(([-+]?\d[^()=]*)\)$', put: $1$3=$2}
  # Powers of ten become exponents: 6.02·10²³, 6.02 x 10^(23) and 10^23 all end in e23.
  - {find: '\*\*', put: ^}
  - {find: '[⁻⁺]?[⁰¹²³⁴-⁹]+', put: ^$0}
  - {find: ⁻, put: '-'}
  - {find: ⁺, put: +}
  - {find: ⁰, put: '0'}
  - {find: ¹, put: '1'}
  - {find: ², put: '2'}
  - {find: ³, put: '3'}
  - {find: ⁴, put: '4'}
  - {find: ⁵, put: '5'}
  - {find: ⁶, put: '6'}
  - {find: ⁷, put: '7'}
  - {find: ⁸, put: '8'}
  - {find: ⁹, put: '9'}
  - {find: ' ?\^ ?(?:[({] ?([-+]?\d+) ?[)}]|([-+]?\d+))', put: ^$1$2}
  - {find: '(^|=)([-+]? ?)10\^', put: $1$2 1*10^}
  - {find: '(\d) ?[·⋅∙•×*xх] ?10\^|(\d)е([-+]?\d)', put: $1$2e$3}
  - {find: '(\d)(<factors>=)', put: $1*$2}
  - {find: '((?:^|=)[2-6]) (σ=)', put: $1*$2}
  # The marks of an angle, as keyboards have them.
  - {find: '[º˚]', put: °}
  - {find: '(\d) ?(?:[''’′]{2}|["”ʺ])', put: $1″}
  - {find: '(\d) ?[''’ʹ´]', put: $1′}
  - {find: '(\d) ?(?:°|<degrees>)\.? ?(\d[\d.]*) ?<minutes>', put: $1°$2′}
  - {find: ' ?= ?', put: =}
  - {find: '^ +| +$', put: ''}
  # IT11 is the grade 11. As a word after the number, it suits only a question with no unit.
  - {find: '(^|=)(?:[iі][tт]|grade|квал[іи]тет)[ -]?(\d{1,2})$', put: $1$2 IT}

# What is left must not match this.
hedge: '[<>≤≥≠±!]|(?:^|[^\p{L}])<hedges>(?:[^\p{L}]|$)'

# A side is a number with its sign, whole part, decimals, exponent and unit. A unit has no digits but its powers.
number: "^([-+]?) *(\\d{1,3}(?: \\d{3})+|\\d*)(?:\\.(\\d*))?(?:e([-+]?\\d{1,3}))?\
  ( ?(?:[\\p{L}%°′″‰℃]|/ ?[\\p{L}°(]| 1 ?/ ?[\\p{L}°(])\\d?(?:[^\\d+]|[^\\d +]\\d)*)?$"
# Or it is an angle with its sign, degrees, minutes and seconds.
angle: '^([-+]?) ?(\d+) ?° ?(?:([0-5]?\d(?:\.\d+)?) ?′)? ?(?:([0-5]?\d(?:\.\d+)?) ?″)?$'
# Or, before the last side, it is a name or a formula.
working: '^[-+]? ?[^-+\d. ]|[^ ] ?[-+*/:·⋅∙•×÷^(√]|\d ?[xх] ?\d'

# These rewrites turn a typed unit into words joined by / and ·, with powers after ^.
unitRewrites:
  - {find: '(?:°|<degrees>)\.? ?(?:[cс]|celsius|(?:по |за )?цельс…)$|℃', put: °C}
  - {find: '^(?:per ?cent|pct)$', put: '%'}
  - {find: '(?:square|sq|квадратн…|кв)[. ]+(\p{L}+)|(\p{L}+)[. ]+(?:squared|квадратн…|кв)\.?$', put: $1$2^2}
  - {find: '(?:cubic|cu|куб…)[. ]+(\p{L}+)|(\p{L}+)[. ]+(?:cubed|куб…)\.?$', put: $1$2^3}
  - {find: '\.? (?:per|на|за|в|у) |\.? ?/ ?', put: /}
  - {find: '(\p{L})(-?\d)', put: $1^$2}
  - {find: '([\p{L}\d])[-·⋅∙•×*. ]+([\p{L}°])', put: $1·$2}
  - {find: '^1?/', put: 1/}
  - {find: '[. ]+$', put: ''}

# One word of a unit.
unitWord: '[\p{L}%°′″]+'
# A word in the wrong case is forgiven, as in MM or mpa, unless it is a symbol itself: mN is not MN, nor Mm mm.
# This pattern alone heeds case.
symbol: '^(?:[nµmckMG]?(?:m|g|s|N|Pa|W|J|rad|Hz)|(?:мк|[нмскМГ])?(?:м|г|с|Н|Па|Вт|Дж|рад|Гц))$'
# What may follow a number that has no unit.
counted: "^(?:pcs|pieces?|parts?|groups?|times|шт|штук…|детал…|груп…|раз(?:а|и|ів)?|од|ед|одиниц…|единиц…\
  |it|квал[іи]тет)$"

# The words for units, beside the symbols that calc/measure knows. A word that stands under several units is taken
# for the one that suits the question.
unitWords:
  nm: nanomet…|нанометр…
  µm: µм?|u|mk|mcm|[mм][kк][mм]|mi[ck]rons?|micromet…|мк|м[іи]кр|м[іи]крон…|м[іи]крометр…
  mm: millimet…|м[іи]лл?[іи]метр…
  cm: centimet…|сантиметр…
  m: met(?:er|re)s?|метр…
  km: kilomet…|к[іи]лометр…
  L: lit(?:er|re)s?|л[іи]тр…
  '%': percents?|відс|відсот…|проц|процент…
  °: <degrees>
  ′: <minutes>|arcminutes?
  ″: sec|seconds?|сек|секунд…
  rad: radians?|рад[іи]ан…
  rev: revs|revolutions?|оберт…|оборот…
  °C: °|<degrees>
  K: kelvins?|кельв[іи]н…
  N: newtons?|ньютон…
  kN: kilonewtons?|к[іи]лоньютон…
  Pa: pascals?|паскал…
  kPa: kilopascals?|к[іи]лопаскал…
  MPa: megapascals?|мегапаскал…
  GPa: gigapascals?|г[іи]гапаскал…
  J: joules?|джоул…
  W: watts?|ватт?(?:и|а|ів|ов)?
  kW: kilowatts?|к[іи]ловат…
  s: secs?|seconds?|сек|секунд…
  min: mins|<minutes>
  h: hrs?|hours?|годин…|час(?:а|ов)?
  Hz: hertz|герц…
  g: grams?|грам…
  kg: kilograms?|к[іи]лограм…
  t: tonnes?|тонн…

# A bare number may be restated with a unit at these scales: as it is, as per cent, and between mm and µm.
scales: [1, 100, 1000, 0.001]
# The most characters in a reply, and the most words in its unit.
maxLength: 300
maxUnitWords: 8
