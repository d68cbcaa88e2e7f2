// A question that the user answers with one of a few buttons.
/* exported ask, listOfNames */
"use strict";

/**
 * @param {string} question
 * @param {Record<string, string>} answers the label of each; "Cancel" is added. Enter in a field gives the first.
 * @param {HTMLElement[]} fields
 * @returns {Promise<string>} the key of the answer, or "" for Cancel
 */
function ask(question, answers, ...fields) {
  const dialog = make("dialog", {});
  const buttons = Object.entries({ ...answers, "": "Cancel" }).map(([value, label]) => {
    return make("button", { type: "button", value, onclick: () => dialog.close(value) }, label);
  });
  dialog.append(make("p", {}, question), ...fields, make("div", { className: "row" }, ...buttons));
  dialog.setAttribute("aria-label", question);
  dialog.onkeydown = (event) => {
    if (event.key !== "Enter" || event.isComposing || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    buttons[0].click();
  };
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue);
    };
  });
}

/** @param {{ name: string }[]} files at least one */
function listOfNames(files) {
  if (files.length <= 2) return files.map(({ name }) => name).join(" and ");
  return `${files[0].name} and ${files.length - 1} more files`;
}
