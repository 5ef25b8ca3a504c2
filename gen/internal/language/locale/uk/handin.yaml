# Handing in: the boxes of a variant's sheet, and the marks of a class that handed in files.
handin.notice: Вводьте відповіді в поля під вправами; цей браузер їх запам’ятовує.
handin.link: Зберегти або відкрити файл для здавання.
handin.steps: Проміжні кроки, які враховуються в оцінці
handin.title: Здавання роботи
handin.advice: >-
  Заповніть і проміжні кроки: їх оцінюють, і з ними одна помилка коштує лише одного кроку. Потім збережіть файл і здайте
  його без змін. Ця сторінка нічого не надсилає. Щоб продовжити на іншому пристрої, відкрийте файл там.
handin.name: Прізвище та ім’я
handin.save: Зберегти файл
handin.load: Відкрити збережений файл
handin.clear: Очистити
handin.file: Файл
handin.problems: Файли, які треба переглянути
site.handin.count: 'заповнено {filled} з {total}'
site.handin.saved: 'Шукайте {name} серед завантажень. Заповнено полів: {filled} з {total}.'
site.handin.unreadable: Перейти до відповіді, яку не вдається прочитати
site.handin.blank: Перейти до першого порожнього поля
site.handin.loaded: 'Файл відкрито. Заповнено полів: {filled} з {total}.'
site.handin.older: Відтоді завдання змінилося, тож перевірте відповіді й збережіть файл знову.
site.handin.not_saved: Цей файл збережено не з аркуша варіанта.
site.handin.other_task: Цей файл — для іншого завдання.
site.handin.other_variant: Цей файл — для варіанта {variant}. Перейдіть до його аркуша й відкрийте файл там.
site.handin.replace: Замінити введене на цьому аркуші відповідями з файлу?
site.handin.erase: Стерти ваше ім’я та всі відповіді на цьому аркуші?
site.handin.not_kept: Цей браузер не запам’ятовує введене. Збережіть файл, перш ніж залишити сторінку.
site.handin.not_class: Це не поле допуску й не посадка. Запишіть як h6 або H7/h6.
