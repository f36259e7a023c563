// Reads every answer in one go, to set one browser beside another.

/** Runs in the browser: the answer, the sentence and the working at each address. */
export async function readPages(addresses) {
  const texts = [];
  for (const address of addresses) {
    await new Promise((resolve) => {
      addEventListener("hashchange", () => setTimeout(resolve), { once: true });
      location.hash = address;
    });
    texts.push(
      [...document.querySelectorAll("[role=status], .sentence, .working")].map((part) => part.textContent).join("\n"),
    );
  }
  return texts;
}

/** Runs in the browser: the answer of each element. */
export function readElements() {
  const elements = [...document.querySelectorAll("tfex-calc")];
  return elements.map((element) => element.shadowRoot.querySelector("[role=status]").textContent);
}
