# Handing in: the boxes of a variant's sheet, and the marks of a class that handed in files.
handin.notice: Вводите ответы в поля под упражнениями; этот браузер их запоминает.
handin.link: Сохранить или открыть файл для сдачи.
handin.steps: Промежуточные шаги, которые учитываются в оценке
handin.title: Сдача работы
handin.advice: >-
  Заполните и промежуточные шаги: они оцениваются, и с ними одна ошибка стоит только одного шага. Затем сохраните файл и
  сдайте его без изменений. Эта страница ничего не отправляет. Чтобы продолжить на другом устройстве, откройте файл там.
handin.name: Фамилия и имя
handin.save: Сохранить файл
handin.load: Открыть сохранённый файл
handin.clear: Очистить
handin.file: Файл
handin.problems: Файлы, которые надо просмотреть
site.handin.count: 'заполнено {filled} из {total}'
site.handin.saved: 'Ищите {name} среди загрузок. Заполнено полей: {filled} из {total}.'
site.handin.unreadable: Перейти к ответу, который не удаётся прочитать
site.handin.blank: Перейти к первому пустому полю
site.handin.loaded: 'Файл открыт. Заполнено полей: {filled} из {total}.'
site.handin.older: С тех пор задание изменилось, поэтому проверьте ответы и сохраните файл снова.
site.handin.not_saved: Этот файл сохранён не с листа варианта.
site.handin.other_task: Этот файл — для другого задания.
site.handin.other_variant: Этот файл — для варианта {variant}. Перейдите к его листу и откройте файл там.
site.handin.replace: Заменить введённое на этом листе ответами из файла?
site.handin.erase: Стереть ваше имя и все ответы на этом листе?
site.handin.not_kept: Этот браузер не запоминает введённое. Сохраните файл, прежде чем покинуть страницу.
site.handin.not_class: Это не поле допуска и не посадка. Запишите как h6 или H7/h6.
