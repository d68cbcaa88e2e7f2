// Small helpers. Whatever comes from a user or a file goes into the page only as text.
/* exported byId, make, setShown, onClick, showPicture, save, copyText */
"use strict";

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
function byId(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no ${id}`);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @param {string} id
 * @param {unknown} isShown
 */
function setShown(id, isShown) {
  byId(id, HTMLElement).hidden = !isShown;
}

/**
 * @param {string} id
 * @param {(button: HTMLButtonElement) => unknown} act
 */
function onClick(id, act) {
  const button = byId(id, HTMLButtonElement);
  button.onclick = () => act(button);
}

/**
 * With no picture, the image is hidden.
 * @param {HTMLImageElement} image
 * @param {Blob | Uint8Array} [picture]
 */
function showPicture(image, picture) {
  URL.revokeObjectURL(image.src);
  image.hidden = !picture;
  if (picture) image.src = URL.createObjectURL(picture instanceof Blob ? picture : new Blob([picture], { type: "image/png" }));
}

/**
 * @param {string} name
 * @param {Blob} content
 */
function save(name, content) {
  const link = make("a", { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/**
 * Says on the button how it went.
 * @param {HTMLButtonElement} button
 * @param {string} text
 */
async function copyText(button, text) {
  const label = button.dataset.label || (button.dataset.label = button.textContent || "");
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = "Copied";
  } catch (error) {
    button.textContent = "Not allowed to copy";
  }
  setTimeout(() => (button.textContent = label), 1500);
}
