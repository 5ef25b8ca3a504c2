
// The sidebar, the outline and the buttons of the bar.
/* global siteRoot, findOne, findAll, make, onEveryPage */

/** @param {HTMLElement} sidebar */
function listContents(sidebar) {
  sidebar.replaceChildren();
  for (const part of window.fitbookContents?.parts ?? []) {
    if (part.title) sidebar.append(make("p", {}, part.title));
    const list = sidebar.appendChild(make("ul", {}));
    for (const page of part.links) {
      const number = make("span", { class: "number" }, page.number ?? "");
      const link = make("a", { href: siteRoot + page.url }, number, " ", make("span", { lang: page.lang }, page.title));
      if (page.url === document.body.dataset.page) link.setAttribute("aria-current", "page");
      list.append(make("li", {}, link));
    }
  }
}

function setUpSidebar() {
  const sidebar = findOne("#fitbook-sidebar");
  const menu = findOne(".bar .menu");
  listContents(sidebar);
  document.addEventListener("fitbook:contents", () => listContents(sidebar));

  const centreCurrent = () => {
    const [current] = findAll("[aria-current]", sidebar);
    if (current) sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
  };
  const isOpen = () => sidebar.classList.contains("open");
  /** @param {boolean} open */
  const setOpen = (open) => {
    sidebar.classList.toggle("open", open);
    menu.setAttribute("aria-expanded", String(open));
  };
  centreCurrent();
  menu.addEventListener("click", () => {
    setOpen(!isOpen());
    centreCurrent();
    if (isOpen()) (findAll("[aria-current]", sidebar)[0] ?? findAll("a", sidebar)[0])?.focus({ preventScroll: true });
  });
  for (const type of ["click", "focusin"]) {
    document.addEventListener(type, ({ target }) => {
      if (target instanceof Node && !sidebar.contains(target) && !menu.contains(target)) setOpen(false);
    });
  }
  document.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape" || !isOpen()) return;
    setOpen(false);
    menu.focus();
  });
}

function setUpOutline() {
  // The width from which layout.css gives the outline a column of its own.
  const wide = matchMedia("screen and (min-width: 79em)");
  const unfold = () => findAll(".outline details").forEach((details) => details.toggleAttribute("open", wide.matches));
  const markCurrent = () => {
    const links = findAll(".outline a");
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
    const line = atEnd ? innerHeight : innerHeight / 4;
    const passed = links.filter((link) => {
      const heading = document.getElementById(decodeURIComponent(link.getAttribute("href") ?? "").slice(1));
      return heading && !heading.closest("details:not([open])") && heading.getBoundingClientRect().top < line;
    });
    for (const link of links) link.removeAttribute("aria-current");
    passed.pop()?.setAttribute("aria-current", "location");
  };
  wide.addEventListener("change", unfold);
  addEventListener("scroll", markCurrent, { passive: true });
  onEveryPage(unfold);
  onEveryPage(markCurrent);
}

function setUpThemeButton() {
  const button = findOne(".bar .shade");
  const { dataset } = document.documentElement;
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (dataset.theme ? dataset.theme === "dark" : systemDark.matches);
  const showState = () => button.setAttribute("aria-pressed", String(isDark()));
  showState();
  systemDark.addEventListener("change", showState);
  button.addEventListener("click", () => {
    dataset.theme = isDark() ? "light" : "dark";
    showState();
    try {
      // Choosing what the system has means following the system again.
      if (isDark() === systemDark.matches) localStorage.removeItem("fitbook-theme");
      else localStorage.setItem("fitbook-theme", dataset.theme);
    } catch {
      // Without storage the choice lasts for this page.
    }
  });
}

setUpSidebar();
setUpOutline();
setUpThemeButton();
document.querySelector(".bar button.print")?.addEventListener("click", () => print());
