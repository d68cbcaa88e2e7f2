// Small helpers. Whatever comes from a user or a file goes into the page only as text.
/* exported byId, make, setShown, onClick, takesTyping, showPicture, showExactly, roomInPixels, save, copyText */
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
 * Whether keys and pasted text are meant for this element.
 * @param {EventTarget | null} target
 */
function takesTyping(target) {
  return target instanceof Element && target.matches("textarea, input:not([type]), [type=text], [type=number]");
}

/**
 * With no picture, the image is hidden.
 * @param {HTMLImageElement} image
 * @param {Blob | Uint8Array} [picture]
 */
function showPicture(image, picture) {
  URL.revokeObjectURL(image.src);
  image.hidden = !picture;
  if (!picture) return;
  image.src = URL.createObjectURL(picture instanceof Blob ? picture : new Blob([picture], { type: "image/png" }));
}

/** In CSS pixels, the side of a pixel that covers whole pixels of the screen. At any other size, dots show moiré. */
function exactPixel() {
  return Math.max(Math.round(devicePixelRatio), 1) / devicePixelRatio;
}

/**
 * How large a PNG file for showExactly() can be.
 * @param {Size} room in CSS pixels
 * @returns {Size}
 */
function roomInPixels({ width, height }) {
  return { width: Math.floor(width / exactPixel()), height: Math.floor(height / exactPixel()) };
}

/**
 * Shows a preview without resampling it. A small one is enlarged by a whole factor.
 * @param {HTMLImageElement} image
 * @param {Uint8Array | undefined} png
 * @param {Size} room from roomInPixels()
 */
function showExactly(image, png, room) {
  const MOST_ZOOM = 2;
  image.onload = () => {
    const fitting = Math.floor(Math.min(room.width / image.naturalWidth, room.height / image.naturalHeight));
    image.style.width = `${image.naturalWidth * Math.min(Math.max(fitting, 1), MOST_ZOOM) * exactPixel()}px`;
    image.classList.toggle("exact", image.naturalWidth <= room.width);
  };
  showPicture(image, png);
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
