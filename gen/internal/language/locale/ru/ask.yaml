# Questions in words, and zones to place.
ask.kind: Вид посадки
ask.normality: Проверка нормальности
ask.link_class: Поле допуска звена {link}
ask.zones: Расположите поля допусков относительно нулевой линии.
ask.zone: Расположите поле допуска относительно нулевой линии.
ask.moodle.class: Поле допуска или посадку вводите латинскими буквами, без пробелов и размера. Прописные и строчные буквы различаются.
# What is amiss with a word.
site.answer.not_choice: Такого ответа нет среди возможных.
site.answer.not_class: Введите одно поле допуска — букву, а за ней квалитет.
site.answer.not_fit: Введите посадку — поле допуска отверстия, косую черту и поле допуска вала.
site.answer.letter_case: Возможно, перепутаны прописная и строчная буквы. Отверстия обозначают прописными, а валы — строчными.
site.answer.class_grade: Буквы верны. Возможно, квалитет взят из другой строки или столбца.
site.answer.unchosen: Выберите ответ.
# The drawing on which zones are placed.
site.zones.help: Перетащите каждую границу или введите её. Колёсико точно сдвигает выбранную границу.
site.zones.unplaced: не расположено
site.zones.lower: Опустить {edge}
site.zones.raise: Поднять {edge}
