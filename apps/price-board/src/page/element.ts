/** An element of index.html. */
export const element = <E extends HTMLElement>(id: string): E => document.getElementById(id) as E;
