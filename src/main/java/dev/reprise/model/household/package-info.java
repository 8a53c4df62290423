/**
 * The {@code household.*} models: saving under uninsured income risk.
 *
 * <p>{@code Household} is the economics of one period. {@code StationarySolver} and {@code
 * LifeCycle} repeat its step, and {@code Lottery} moves a distribution by the resulting {@code
 * Policy}. Inside the package, amounts are in units of mean income and assets are measured from the
 * borrowing limit; the {@code *Model} classes convert.
 */
package dev.reprise.model.household;
