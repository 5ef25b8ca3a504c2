# The marks that "fitbook import" leaves in a lesson.
import.old_equation: формула MathType
import.formula: формулу слід виправити
import.equation: формулу втрачено повністю або частково
import.number: номер слід перевірити
import.object: об’єкт іншої програми
import.metafile: рисунок WMF або EMF
import.picture: рисунок не перенесено
import.turned: рисунок слід повернути
import.chart: діаграма
import.shape: фігура Word
import.text_box: напис, див. нижче
import.sign: знак особливого шрифту
import.hidden: прихований текст
import.comment: примітка рецензента
import.inner_table: таблиця в таблиці
import.skipped: текст слід повернути на місце

# The lines that a student fills in on a printed sheet.
sheet.name: Прізвище, ім’я
sheet.group: Група
sheet.date: Дата

# The names of a new book’s folder and of its launchers.
desktop.book: Моя книга
desktop.preview: Відкрити книгу
desktop.students: Створити сайт для студентів
desktop.word: Створити документ Word
desktop.sheets: Надрукувати варіанти
desktop.variants: Варіанти
desktop.lost: Не знайдено fitbook.exe. Один раз перетягніть папку цієї книги на fitbook.exe і спробуйте знову.
