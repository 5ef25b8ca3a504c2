title: Допуски і посадки
lang: uk
# authors: [Ваше ім’я]
