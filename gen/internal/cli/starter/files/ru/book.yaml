title: Допуски и посадки
lang: ru
# authors: [Ваше имя]
