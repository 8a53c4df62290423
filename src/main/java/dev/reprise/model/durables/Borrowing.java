package dev.reprise.model.durables;

/** What a household may borrow against. */
enum Borrowing {
  /** Nothing (Table 4). */
  NONE,
  /** The resale value of its house. */
  COLLATERAL,
  /** That, and the present value of the lowest income (Table 5). */
  NATURAL
}
