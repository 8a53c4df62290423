package dev.reprise.model.durables;

/** What a household may borrow against. */
enum Borrowing {
  /** Nothing (Table 4). */
  NONE,
  /** Nothing either, but it may owe a fixed amount, if its lowest income pays the interest. */
  FIXED,
  /** The resale value of its house, or less if a down payment is asked. */
  COLLATERAL,
  /** That resale value, and the present value of the lowest income (Table 5). */
  NATURAL
}
