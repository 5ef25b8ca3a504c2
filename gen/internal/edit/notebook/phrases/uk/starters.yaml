add.below: Додати нижче
add.example: Розв’язаний приклад
add.picture: Рисунок…
add.paragraph: Абзац
starter.paragraph: ""
add.heading: Заголовок
starter.heading: "## Новий підрозділ"
add.formula: Формула
starter.formula: |-
  $$
  S_{\max} = ES - ei
  $$
add.table: Таблиця
starter.table: |-
  | Посадка | Застосування |
  |---|---|
  | H7/g6 | рухомі з’єднання |
add.exercise: Задача
starter.exercise: |-
  ::: exercise
  Визначте граничні зазори посадки Ø30 H7/g6.

  ::: solution
  ```fit Ø30 H7/g6
  ask: [Smax, Smin]
  ```
  :::
  :::
add.fit: Посадка
starter.fit: |-
  ```fit Ø40 H7/k6
  ```
add.limits: Граничні розміри
starter.limits: |-
  ```limits Ø25 f7
  ```
add.select: Вибір посадки
starter.select: |-
  ```select Ø45
  runout: 0,05 mm
  K: 2
  ```
add.chain: Розмірний ланцюг
starter.chain: |-
  ```chain
  increasing:
    A1: 25 H11
  decreasing:
    A2: 19 ±0,1
    A3: 5 h10
  ```
add.press: Розрахунок посадки з натягом
starter.press: |-
  ```press Ø50
  l: 60
  d2: 90
  M: 400
  f: 0,1
  sy1: 450
  sy2: 350
  Rz1: 3,2
  Rz2: 6,3
  ```
add.gauge: Граничні калібри
starter.gauge: |-
  ```gauge Ø40 H7
  ```
add.bearing: Посадки підшипника
starter.bearing: |-
  ```bearing 40×80×18
  load: 3 kN
  rating: 30,7 kN
  ```
add.key: Шпонкове з’єднання
starter.key: |-
  ```key Ø40
  joint: normal
  ```
add.thread: Різьба
starter.thread: |-
  ```thread M10-6H/6g
  ```
add.sample: Виміряна партія
starter.sample: |-
  ```sample Ø10 h8
  sizes: 9,985 9,988 9,991 9,991 9,994 9,997 9,989 9,990 9,992 9,987
  ```
add.calc: Власні формули
starter.calc: |-
  ```calc Напруження в стрижні
  let:
    F: 12 kN
    d: 20 mm
    A: π * d^2 / 4
    σ: {formula: F / A, unit: MPa}
  ```
