# A book in several languages. The first two are this language’s own name, in full and for a narrow screen.
site.language: Українська
site.language_short: Укр
translation.missing: Цю сторінку ще не перекладено українською, тому її подано мовою оригіналу.
