title: Потроху всього
parts:
  1-fits: Посадки
  2-tasks: Завдання
