title: Limits and fits
lang: en
# authors: [Your name]
