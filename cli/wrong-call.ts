/** The command itself was mistyped, as opposed to a fault in the user's data. Exit status 2. */
export class WrongCall extends Error {}
