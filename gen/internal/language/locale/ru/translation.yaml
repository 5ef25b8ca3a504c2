# A book in several languages. The first two are this language’s own name, in full and for a narrow screen.
site.language: Русский
site.language_short: Рус
translation.missing: Эта страница ещё не переведена на русский язык, поэтому приведена на языке оригинала.
