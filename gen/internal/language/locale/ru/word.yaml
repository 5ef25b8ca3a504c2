# The marks that "fitbook import" leaves in a lesson.
import.old_equation: формула MathType
import.formula: формулу нужно исправить
import.equation: формула потеряна целиком или частично
import.number: номер нужно проверить
import.object: объект другой программы
import.metafile: рисунок WMF или EMF
import.picture: рисунок не перенесён
import.turned: рисунок нужно повернуть
import.chart: диаграмма
import.shape: фигура Word
import.text_box: надпись, см. ниже
import.sign: знак особого шрифта
import.hidden: скрытый текст
import.comment: примечание рецензента
import.inner_table: таблица в таблице
import.skipped: текст нужно вернуть на место

# The lines that a student fills in on a printed sheet.
sheet.name: Фамилия, имя
sheet.group: Группа
sheet.date: Дата

# The names of a new book’s folder and of its launchers.
desktop.book: Моя книга
desktop.preview: Открыть книгу
desktop.students: Создать сайт для студентов
desktop.word: Создать документ Word
desktop.sheets: Напечатать варианты
desktop.variants: Варианты
desktop.lost: Не найден fitbook.exe. Один раз перетащите папку этой книги на fitbook.exe и попробуйте снова.
