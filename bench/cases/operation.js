/**
 * Makes a function that declares the operations on one kind of input.
 *
 * @param inputs One array that all contenders share, or each library's own values by its name.
 * @param answer Puts any contender's result in one form, so that results can be compared before they are timed.
 */
export function operationsOn(inputs, answer) {
  /**
   * @param actions By library, a function of a value, a second value and their index. `Temporal` stands for both
   *   polyfills, and gets the namespace as a fourth argument.
   * @param settings `answer` replaces the one above. A central operation has a `lead` to keep, as a multiple of its
   *   peers' speed.
   */
  return (name, actions, settings = {}) => ({ name, inputs, actions, answer, ...settings });
}
