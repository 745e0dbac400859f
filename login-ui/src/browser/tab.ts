// What a page notes for itself. A phone may reload it while its user looks for a mailed code.
// The history's state outlasts that, and no other page or pop-up inherits it.
interface Notes {
  /** The account that the page is asking for an address. */
  asking?: string;
  /** The site has this pop-up's login, and has stopped listening. */
  hasLeft?: boolean;
}

export const noted = (): Notes => (history.state as Notes | null) ?? {};

export const note = (change: Notes) => history.replaceState({ ...noted(), ...change }, "");
