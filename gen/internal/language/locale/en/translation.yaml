# A book in several languages. The first two are this language’s own name, in full and for a narrow screen.
site.language: English
site.language_short: Eng
translation.missing: This page has not been translated into English yet, so it is shown in the original language.
